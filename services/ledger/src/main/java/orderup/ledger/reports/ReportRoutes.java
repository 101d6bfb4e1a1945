package orderup.ledger.reports;

import io.swagger.v3.oas.annotations.Operation;
import java.time.LocalDate;
import orderup.messaging.restaurants.RestaurantDirectory;
import orderup.web.ApiPaths;
import orderup.web.access.Needs;
import orderup.web.access.Permission;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(ApiPaths.RESTAURANT + "/reports")
@Needs(Permission.MANAGE)
class ReportRoutes {
    private final SalesReports takings;
    private final TimingReports timekeeping;
    private final RestaurantDirectory directory;

    ReportRoutes(SalesReports takings, TimingReports timekeeping, RestaurantDirectory directory) {
        this.takings = takings;
        this.timekeeping = timekeeping;
        this.directory = directory;
    }

    @Operation(summary = "Orders and revenue by day and by hour, and the best sellers")
    @GetMapping("/sales")
    SalesReports.SalesReport sales(
            @PathVariable String restaurant,
            @RequestParam @Nullable LocalDate from,
            @RequestParam @Nullable LocalDate to) {
        return takings.sales(ReportScope.of(directory, restaurant, from, to));
    }

    @Operation(summary = "The most frequent words in notes and in modifiers")
    @GetMapping("/words")
    SalesReports.WordReport words(
            @PathVariable String restaurant,
            @RequestParam @Nullable LocalDate from,
            @RequestParam @Nullable LocalDate to) {
        return takings.words(ReportScope.of(directory, restaurant, from, to));
    }

    @Operation(summary = "Time to cook and to serve by station, item and cook, and late tickets")
    @GetMapping("/timings")
    TimingReports.TimingReport timings(
            @PathVariable String restaurant,
            @RequestParam @Nullable LocalDate from,
            @RequestParam @Nullable LocalDate to) {
        return timekeeping.timings(ReportScope.of(directory, restaurant, from, to));
    }

    @Operation(summary = "Voids, recalls and cancellations by reason")
    @GetMapping("/corrections")
    TimingReports.CorrectionReport corrections(
            @PathVariable String restaurant,
            @RequestParam @Nullable LocalDate from,
            @RequestParam @Nullable LocalDate to) {
        return timekeeping.corrections(ReportScope.of(directory, restaurant, from, to));
    }
}
