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
    private final SalesReports salesReports;
    private final TimingReports timingReports;
    private final CorrectionReports correctionReports;
    private final RestaurantDirectory directory;

    ReportRoutes(
            SalesReports salesReports,
            TimingReports timingReports,
            CorrectionReports correctionReports,
            RestaurantDirectory directory) {
        this.salesReports = salesReports;
        this.timingReports = timingReports;
        this.correctionReports = correctionReports;
        this.directory = directory;
    }

    @Operation(summary = "Orders and revenue by day and by hour, and the best sellers")
    @GetMapping("/sales")
    SalesReports.SalesReport sales(
            @PathVariable String restaurant,
            @RequestParam @Nullable LocalDate from,
            @RequestParam @Nullable LocalDate to) {
        return salesReports.sales(ReportScope.of(directory, restaurant, from, to));
    }

    @Operation(summary = "The most frequent words in notes and in modifiers")
    @GetMapping("/words")
    SalesReports.WordReport words(
            @PathVariable String restaurant,
            @RequestParam @Nullable LocalDate from,
            @RequestParam @Nullable LocalDate to) {
        return salesReports.words(ReportScope.of(directory, restaurant, from, to));
    }

    @Operation(summary = "Time to cook and to serve by station, item and cook, and late tickets")
    @GetMapping("/timings")
    TimingReports.TimingReport timings(
            @PathVariable String restaurant,
            @RequestParam @Nullable LocalDate from,
            @RequestParam @Nullable LocalDate to) {
        return timingReports.timings(ReportScope.of(directory, restaurant, from, to));
    }

    @Operation(summary = "Voids, recalls and cancellations by reason")
    @GetMapping("/corrections")
    CorrectionReports.CorrectionReport corrections(
            @PathVariable String restaurant,
            @RequestParam @Nullable LocalDate from,
            @RequestParam @Nullable LocalDate to) {
        return correctionReports.corrections(ReportScope.of(directory, restaurant, from, to));
    }
}
