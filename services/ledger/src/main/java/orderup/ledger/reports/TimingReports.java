package orderup.ledger.reports;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import orderup.ledger.projections.DailyTotals;
import orderup.ledger.projections.SoldDish;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Reports on how long cooking and serving took. Imported orders have no kitchen times, and are left out. */
@Repository
class TimingReports {
    /**
     * Percentiles cannot be combined from daily totals. To limit the cost, only this many of the newest orders are
     * measured.
     */
    static final int MAX_ORDERS = 20_000;

    private static final int MAX_ROWS = 50;

    private final JdbcClient db;
    private final DailyTotals dailyTotals;
    private final LateTicketReports lateTickets;

    TimingReports(JdbcClient db, DailyTotals dailyTotals, LateTicketReports lateTickets) {
        this.db = db;
        this.dailyTotals = dailyTotals;
        this.lateTickets = lateTickets;
    }

    /**
     * The times of the lines that were cooked and not voided.
     *
     * @param since null if all orders were measured; otherwise there were too many, and only those from this day on
     *     were
     */
    @Schema(name = "TimekeepingTimings")
    record TimingReport(
            GroupTiming all,
            List<GroupTiming> byStation,
            List<GroupTiming> byItem,
            List<GroupTiming> byCook,
            @Nullable LocalDate since,
            LateTicketReports.LateTickets late) {}

    /**
     * The times of one station, item or cook.
     *
     * @param toCook from reaching the station to being cooked
     * @param toServe from being cooked to being served
     * @param menuItem the id of a dish on the menu; otherwise it is left out
     */
    @Schema(name = "TimekeepingTiming")
    record GroupTiming(
            String name,
            Percentiles toCook,
            Percentiles toServe,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String menuItem) {}

    @Schema(name = "TimekeepingSpread")
    record Percentiles(
            long lines,
            @Nullable Double medianSeconds,
            @Nullable Double p90Seconds) {}

    TimingReport timings(ReportScope scope) {
        var stations = new StationHistory(scope.restaurant());
        var all = new LineTimes();
        Map<String, LineTimes> byStation = new HashMap<>();
        Map<SoldDish, LineTimes> bySpelling = new HashMap<>();
        Map<String, LineTimes> byCook = new HashMap<>();
        scope.query(db, """
                SELECT i.station, %s, i.menu_item, coalesce(i.menu_name, i.name), coalesce(i.cook, ''),
                       date_part('epoch', i.cooked_at - i.queued_at), date_part('epoch', i.served_at - i.cooked_at)
                FROM (SELECT id FROM ledger.orders WHERE {scope} ORDER BY business_day DESC, placed_at DESC LIMIT :max) newest
                JOIN ledger.items i ON i.order_id = newest.id
                %s
                WHERE i.cooked_at IS NOT NULL AND i.status <> 'voided'
                """.formatted(StationHistory.NAMED_AT, StationHistory.JOIN_RENAMES))
                .param("max", MAX_ORDERS)
                .query(row -> {
                    Double toCook = row.getObject(6, Double.class);
                    Double toServe = row.getObject(7, Double.class);
                    all.add(toCook, toServe);
                    timesOf(byStation, stations.today(row.getString(1), row.getDouble(2)))
                            .add(toCook, toServe);
                    timesOf(bySpelling, SoldDish.of(row.getString(3), row.getString(4)))
                            .add(toCook, toServe);
                    timesOf(byCook, row.getString(5)).add(toCook, toServe);
                });
        return new TimingReport(
                timing("", all, null),
                byName(byStation),
                byDish(scope, bySpelling),
                byName(byCook),
                since(scope),
                lateTickets.late(scope));
    }

    private @Nullable LocalDate since(ReportScope scope) {
        return scope.query(
                        db,
                        "SELECT business_day FROM ledger.orders WHERE {scope} ORDER BY business_day DESC OFFSET :max LIMIT 1")
                .param("max", MAX_ORDERS)
                .query(LocalDate.class)
                .optional()
                .orElse(null);
    }

    private List<GroupTiming> byDish(ReportScope scope, Map<SoldDish, LineTimes> bySpelling) {
        return busiest(DishCatalog.load(db, dailyTotals, scope).group(bySpelling, LineTimes::lines).entrySet().stream()
                .map(dish -> timing(
                        dish.getKey().name(),
                        LineTimes.combine(dish.getValue()),
                        dish.getKey().menuItem())));
    }

    private static List<GroupTiming> byName(Map<String, LineTimes> groups) {
        return busiest(groups.entrySet().stream().map(group -> timing(group.getKey(), group.getValue(), null)));
    }

    private static List<GroupTiming> busiest(Stream<GroupTiming> groups) {
        return groups.sorted(Comparator.comparingLong(
                                (GroupTiming group) -> -group.toCook().lines())
                        .thenComparing(GroupTiming::name))
                .limit(MAX_ROWS)
                .toList();
    }

    private static GroupTiming timing(String name, LineTimes times, @Nullable String menuItem) {
        return new GroupTiming(name, times.toCook(), times.toServe(), menuItem);
    }

    private static <K> LineTimes timesOf(Map<K, LineTimes> groups, K key) {
        return groups.computeIfAbsent(key, absent -> new LineTimes());
    }
}
