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
    private final SalesReports takings;
    private final TimingReports timekeeping;
    private final RestaurantDirectory directory;
    private final Formats formats;
    private final Clock clock;

    ReportPages(
            SalesReports takings,
            TimingReports timekeeping,
            RestaurantDirectory directory,
            Formats formats,
            Clock clock) {
        this.takings = takings;
        this.timekeeping = timekeeping;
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
        var say = PageFormatter.of(directory, restaurant, locale);
        var scope = new ReportScope(say.restaurant(), DayRange.between(from, to));
        SalesReports.SalesReport sales = takings.sales(scope);
        long orders =
                sales.days().stream().mapToLong(SalesReports.DaySales::orders).sum();
        BigDecimal revenue =
                sales.days().stream().map(SalesReports.DaySales::revenue).reduce(BigDecimal.ZERO, BigDecimal::add);
        Map<String, String> figures = new LinkedHashMap<>();
        figures.put("revenue", say.money(revenue));
        figures.put("orders", say.number(orders));
        figures.put(
                "items",
                say.number(sales.days().stream()
                        .map(SalesReports.DaySales::items)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)));
        figures.put(
                "average",
                orders == 0 ? "–" : say.money(revenue.divide(BigDecimal.valueOf(orders), 6, RoundingMode.HALF_UP)));
        model.addAttribute("say", say)
                .addAttribute("from", Objects.toString(from, ""))
                .addAttribute("to", Objects.toString(to, ""))
                .addAttribute("today", say.restaurant().businessDayAt(clock.instant()))
                .addAttribute("figures", figures)
                .addAttribute("sales", sales)
                .addAttribute(
                        "charts",
                        Stream.concat(
                                        BarChart.byDay(sales.days(), say).stream(),
                                        BarChart.byHour(sales.hours(), say).stream())
                                .toList())
                .addAttribute("timings", timekeeping.timings(scope))
                .addAttribute("corrections", timekeeping.corrections(scope))
                .addAttribute("words", takings.words(scope))
                .addAttribute(
                        "formats", formats.all().stream().map(Format::name).toList());
        return "ledger/reports";
    }
}
