package orderup.ledger.reports;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import orderup.contracts.Money;
import orderup.ledger.projections.DailyTotals;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Reports on what was sold, in both live and imported orders. It reads the daily totals. */
@Repository
class SalesReports {
    private static final int MAX_BEST_SELLERS = 50;
    private static final int MAX_WORDS = 30;

    private final JdbcClient db;
    private final DailyTotals dailyTotals;

    SalesReports(JdbcClient db, DailyTotals dailyTotals) {
        this.db = db;
        this.dailyTotals = dailyTotals;
    }

    /**
     * Sales by day, by hour and by item.
     *
     * @param days the days that have sales
     * @param hours the hours that have sales, in the restaurant's time zone; orders without a time of day are left out
     * @param bestSellers the items that sold most, by quantity
     */
    @Schema(name = "TakingSales")
    record SalesReport(String currency, List<DaySales> days, List<HourSales> hours, List<BestSeller> bestSellers) {}

    @Schema(name = "TakingDaySales")
    record DaySales(
            LocalDate day,
            long orders,
            BigDecimal items,
            @Money BigDecimal revenue) {}

    @Schema(name = "TakingHourSales")
    record HourSales(int hour, long orders, @Money BigDecimal revenue) {}

    @Schema(name = "TakingSeller")
    record BestSeller(
            String name, BigDecimal quantity, @Money BigDecimal revenue) {}

    @Schema(name = "TakingWords")
    record WordReport(List<WordCount> notes, List<WordCount> modifiers) {}

    @Schema(name = "TakingWordCount")
    record WordCount(String word, long count) {}

    SalesReport sales(ReportScope scope) {
        refresh(scope);
        List<DaySales> days = scope.query(db, """
                SELECT business_day, sum(orders), trim_scale(sum(items)), sum(revenue) FROM ledger.daily_sales
                WHERE {scope} GROUP BY 1 ORDER BY 1
                """)
                .query((row, n) -> new DaySales(
                        row.getObject(1, LocalDate.class),
                        row.getLong(2),
                        row.getBigDecimal(3),
                        scope.money(row.getBigDecimal(4))))
                .list();
        List<BestSeller> sellers = scope.query(db, """
                SELECT name, trim_scale(sum(quantity)), sum(revenue) FROM ledger.daily_items
                WHERE {scope} GROUP BY 1 HAVING sum(quantity) > 0 ORDER BY 2 DESC, 3 DESC, 1 LIMIT :max
                """)
                .param("max", MAX_BEST_SELLERS)
                .query((row, n) ->
                        new BestSeller(row.getString(1), row.getBigDecimal(2), scope.money(row.getBigDecimal(3))))
                .list();
        return new SalesReport(scope.restaurant().currency(), days, hours(scope), sellers);
    }

    WordReport words(ReportScope scope) {
        refresh(scope);
        return new WordReport(words(scope, false), words(scope, true));
    }

    private List<HourSales> hours(ReportScope scope) {
        ZoneId zone = ZoneId.of(scope.restaurant().timeZone());
        Map<Integer, HourSales> hours = new TreeMap<>();
        scope.query(db, "SELECT quarter, orders, revenue FROM ledger.daily_sales WHERE {scope} AND quarter IS NOT NULL")
                .query(row -> {
                    int hour = LocalTime.ofInstant(DailyTotals.startOf(row.getLong(1)), zone)
                            .getHour();
                    hours.merge(
                            hour,
                            new HourSales(hour, row.getLong(2), scope.money(row.getBigDecimal(3))),
                            (one, other) -> new HourSales(
                                    hour,
                                    one.orders() + other.orders(),
                                    one.revenue().add(other.revenue())));
                });
        return List.copyOf(hours.values());
    }

    private List<WordCount> words(ReportScope scope, boolean modifiers) {
        return scope.query(
                        db,
                        "SELECT word, sum(count) FROM ledger.daily_words WHERE {scope} AND modifier = :modifiers GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT :max")
                .params(Map.of("modifiers", modifiers, "max", MAX_WORDS))
                .query((row, n) -> new WordCount(row.getString(1), row.getLong(2)))
                .list();
    }

    private void refresh(ReportScope scope) {
        dailyTotals.refresh(
                scope.restaurant().id(), scope.days().from(), scope.days().to(), false);
    }
}
