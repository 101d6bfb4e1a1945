package orderup.ledger.reports;

import io.swagger.v3.oas.annotations.media.Schema;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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
    private static final int MAX_SLOWEST_TICKETS = 10;

    private final JdbcClient db;

    TimingReports(JdbcClient db) {
        this.db = db;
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
            LateTickets late) {}

    /**
     * The times of one station, item or cook.
     *
     * @param toCook from reaching the station to being cooked
     * @param toServe from being cooked to being served
     */
    @Schema(name = "TimekeepingTiming")
    record GroupTiming(String name, Percentiles toCook, Percentiles toServe) {}

    @Schema(name = "TimekeepingSpread")
    record Percentiles(
            long lines,
            @Nullable Double medianSeconds,
            @Nullable Double p90Seconds) {}

    /**
     * The tickets on which a line took longer to cook than the restaurant allows.
     *
     * @param tickets the number of tickets that have a cooked line, whether late or not
     */
    @Schema(name = "TimekeepingLate")
    record LateTickets(int afterSeconds, long tickets, long late, List<LateTicket> slowest) {}

    @Schema(name = "TimekeepingLateTicket")
    record LateTicket(String orderId, int number, LocalDate businessDay, double seconds) {}

    TimingReport timings(ReportScope scope) {
        Map<String, List<GroupTiming>> groups = new HashMap<>();
        scope.query(db, """
                SELECT CASE 0 WHEN grouping(station) THEN 'station' WHEN grouping(name) THEN 'item' WHEN grouping(cook) THEN 'cook' ELSE 'all' END,
                       coalesce(station, name, cook, ''),
                       count(cooking), percentile_cont(ARRAY[0.5, 0.9]) WITHIN GROUP (ORDER BY cooking),
                       count(serving), percentile_cont(ARRAY[0.5, 0.9]) WITHIN GROUP (ORDER BY serving)
                FROM (SELECT station COLLATE "C", name COLLATE "C", cook COLLATE "C",
                             date_part('epoch', cooked_at - queued_at) AS cooking, date_part('epoch', served_at - cooked_at) AS serving
                      FROM (SELECT id FROM ledger.orders WHERE {scope} ORDER BY business_day DESC, placed_at DESC LIMIT :max) newest
                      JOIN ledger.items ON order_id = newest.id
                      WHERE cooked_at IS NOT NULL AND status <> 'voided') lines
                GROUP BY GROUPING SETS ((), (station), (name), (cook))
                ORDER BY 3 DESC, 2
                """).param("max", MAX_ORDERS).query(row -> {
            List<GroupTiming> group = groups.computeIfAbsent(row.getString(1), kind -> new ArrayList<>());
            if (group.size() < MAX_ROWS) {
                group.add(new GroupTiming(row.getString(2), percentiles(row, 3), percentiles(row, 5)));
            }
        });
        LocalDate since = scope.query(
                        db,
                        "SELECT business_day FROM ledger.orders WHERE {scope} ORDER BY business_day DESC OFFSET :max LIMIT 1")
                .param("max", MAX_ORDERS)
                .query(LocalDate.class)
                .optional()
                .orElse(null);
        Function<String, List<GroupTiming>> by = kind -> groups.getOrDefault(kind, List.of());
        return new TimingReport(
                by.apply("all").get(0), by.apply("station"), by.apply("item"), by.apply("cook"), since, late(scope));
    }

    private LateTickets late(ReportScope scope) {
        int limit = scope.restaurant().lateAfterSeconds();
        List<LateTicket> slowest = scope.query(db, """
                SELECT id, number, business_day, cook_seconds FROM ledger.orders
                WHERE {scope} AND cook_seconds > :limit ORDER BY cook_seconds DESC LIMIT :max
                """)
                .params(Map.of("limit", limit, "max", MAX_SLOWEST_TICKETS))
                .query((row, n) -> new LateTicket(
                        row.getString(1), row.getInt(2), row.getObject(3, LocalDate.class), row.getDouble(4)))
                .list();
        return scope.query(
                        db,
                        "SELECT count(cook_seconds), count(*) FILTER (WHERE cook_seconds > :limit) FROM ledger.orders WHERE {scope}")
                .param("limit", limit)
                .query((row, n) -> new LateTickets(limit, row.getLong(1), row.getLong(2), slowest))
                .single();
    }

    private static Percentiles percentiles(ResultSet row, int column) throws SQLException {
        long lines = row.getLong(column);
        if (lines == 0) {
            return new Percentiles(0, null, null);
        }
        var percentiles = (Double[]) row.getArray(column + 1).getArray();
        return new Percentiles(
                lines, Math.round(percentiles[0] * 1_000) / 1e3, Math.round(percentiles[1] * 1_000) / 1e3);
    }
}
