package orderup.ledger.reports;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Clock;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import orderup.contracts.format.Format;
import orderup.contracts.format.Formats;
import orderup.ledger.history.DayRange;
import orderup.ledger.history.PageFormatter;
import orderup.messaging.restaurants.RestaurantDirectory;
import orderup.web.access.Needs;
import orderup.web.access.Permission;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
@Needs(Permission.MANAGE)
class ReportPages {
    private final SalesReports salesReports;
    private final TimingReports timingReports;
    private final CorrectionReports correctionReports;
    private final RestaurantDirectory directory;
    private final Formats formats;
    private final Clock clock;

    ReportPages(
            SalesReports salesReports,
            TimingReports timingReports,
            CorrectionReports correctionReports,
            RestaurantDirectory directory,
            Formats formats,
            Clock clock) {
        this.salesReports = salesReports;
        this.timingReports = timingReports;
        this.correctionReports = correctionReports;
        this.directory = directory;
        this.formats = formats;
        this.clock = clock;
    }

    @GetMapping("/r/{restaurant}/reports")
    String show(
            @PathVariable String restaurant,
            @RequestParam @Nullable LocalDate from,
            @RequestParam @Nullable LocalDate to,
            Locale locale,
            Model model) {
        var formatter = PageFormatter.of(directory, restaurant, locale);
        var scope = new ReportScope(formatter.restaurant(), DayRange.between(from, to));
        SalesReports.SalesReport sales = salesReports.sales(scope);
        long orders =
                sales.days().stream().mapToLong(SalesReports.DaySales::orders).sum();
        BigDecimal revenue =
                sales.days().stream().map(SalesReports.DaySales::revenue).reduce(BigDecimal.ZERO, BigDecimal::add);
        Map<String, String> figures = new LinkedHashMap<>();
        figures.put("revenue", formatter.money(revenue));
        figures.put("orders", formatter.number(orders));
        figures.put(
                "items",
                formatter.number(sales.days().stream()
                        .map(SalesReports.DaySales::items)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)));
        figures.put(
                "average",
                orders == 0
                        ? "–"
                        : formatter.money(revenue.divide(BigDecimal.valueOf(orders), 6, RoundingMode.HALF_UP)));
        model.addAttribute("formatter", formatter)
                .addAttribute("from", Objects.toString(from, ""))
                .addAttribute("to", Objects.toString(to, ""))
                .addAttribute("today", formatter.restaurant().businessDayAt(clock.instant()))
                .addAttribute("figures", figures)
                .addAttribute("sales", sales)
                .addAttribute(
                        "charts",
                        Stream.concat(
                                        BarChart.byDay(sales.days(), formatter).stream(),
                                        BarChart.byHour(sales.hours(), formatter).stream())
                                .toList())
                .addAttribute("timings", timingReports.timings(scope))
                .addAttribute("ownTimers", new StationHistory(scope.restaurant()).hasOwnTimers())
                .addAttribute("corrections", correctionReports.corrections(scope))
                .addAttribute("words", salesReports.words(scope))
                .addAttribute(
                        "formats", formats.all().stream().map(Format::name).toList());
        return "ledger/reports";
    }
}
