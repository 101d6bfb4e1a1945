package orderup.ledger.projections;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.sql.DataSource;
import orderup.contracts.Sale;
import orderup.contracts.format.Json;
import orderup.ledger.journal.BulkInsert;
import orderup.runtime.BackgroundWorker;
import orderup.runtime.db.SqlTimes;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Keeps each day's sums, so that a report on years reads a few rows for each day. A day that changed is summed again
 * from its orders: in the background once it is quiet, or by the first report that asks for it.
 */
@Component
public class DailyTotals extends BackgroundWorker {
    private static final long QUARTER_SECONDS = 900;

    private static final BulkInsert<Map.Entry<Optional<Long>, DayAccumulator.Sum>> SALES = new BulkInsert<
                    Map.Entry<Optional<Long>, DayAccumulator.Sum>>("ledger.daily_sales")
            .column("quarter", "bigint", row -> row.getKey().orElse(null))
            .column("orders", "bigint", row -> row.getValue().orders)
            .column("served", "bigint", row -> row.getValue().served)
            .column("items", "numeric", row -> row.getValue().quantity)
            .column("revenue", "numeric", row -> row.getValue().revenue);
    private static final BulkInsert<Map.Entry<String, DayAccumulator.Sum>> ITEMS = new BulkInsert<
                    Map.Entry<String, DayAccumulator.Sum>>("ledger.daily_items")
            .column("name", "text", Map.Entry::getKey)
            .column("quantity", "numeric", row -> row.getValue().quantity)
            .column("revenue", "numeric", row -> row.getValue().revenue);
    private static final BulkInsert<DayAccumulator.Word> WORDS = new BulkInsert<DayAccumulator.Word>(
                    "ledger.daily_words")
            .column("modifier", "boolean", DayAccumulator.Word::modifier)
            .column("word", "text", DayAccumulator.Word::text)
            .column("count", "bigint", DayAccumulator.Word::count);

    private static final RowMapper<Day> DAY =
            (row, n) -> new Day(row.getString(1), row.getObject(2, LocalDate.class), row.getBoolean(3));

    private final JdbcTemplate db;
    private final TransactionTemplate transaction;

    private record Day(String restaurant, LocalDate date, boolean imported) {}

    DailyTotals(DataSource source, TransactionTemplate transaction) {
        super("ledger's tally of days");
        this.db = new JdbcTemplate(source);
        this.transaction = transaction;
        db.setFetchSize(2_000);
    }

    static long quarterOf(Instant time) {
        return Math.floorDiv(time.getEpochSecond(), QUARTER_SECONDS);
    }

    /** When a {@code quarter} of {@code daily_sales} starts. */
    public static Instant startOf(long quarter) {
        return Instant.ofEpochSecond(quarter * QUARTER_SECONDS);
    }

    /** When this returns, the sums of these days hold all that the ledger had when it was called. */
    public void freshen(String restaurant, LocalDate from, LocalDate to, boolean importedOnly) {
        db.query("""
                SELECT DISTINCT restaurant, business_day, imported FROM ledger.stale_days
                WHERE restaurant = ? AND business_day BETWEEN ? AND ? AND (imported OR NOT ?) ORDER BY business_day DESC
                """, DAY, restaurant, from, to, importedOnly).forEach(this::sum);
    }

    @Override
    protected void step() throws InterruptedException {
        List<Day> quiet = db.query("""
                SELECT restaurant, business_day, imported FROM ledger.stale_days GROUP BY 1, 2, 3
                HAVING max(at) < now() - CASE WHEN imported THEN interval '1 second' ELSE interval '30 seconds' END
                ORDER BY business_day LIMIT 100
                """, DAY);
        quiet.forEach(this::sum);
        Thread.sleep(quiet.isEmpty() ? 500 : 0);
    }

    /** The marks go first, so that an order that commits while the day is read leaves one behind. */
    private void sum(Day day) {
        transaction.executeWithoutResult(status -> {
            // A plan that was cached while the tables were small would read all of them for each day.
            db.query(
                    "SELECT pg_advisory_xact_lock(hashtext(?)), set_config('plan_cache_mode', 'force_custom_plan', true), set_config('synchronous_commit', 'off', true)",
                    row -> {},
                    "orderup.tally " + day);
            if (delete("ledger.stale_days", day) > 0) {
                DayAccumulator tally = day.imported() ? imported(day) : live(day);
                replace(SALES, day, tally.quarters.entrySet());
                replace(ITEMS, day, tally.items.entrySet());
                replace(WORDS, day, tally.words());
            }
        });
    }

    private DayAccumulator imported(Day day) {
        var tally = new DayAccumulator();
        db.query(
                "SELECT sale, refund FROM ledger.counted_imports WHERE restaurant = ? AND business_day = ?",
                row -> {
                    tally.add(Json.MAPPER.readValue(row.getString(1), Sale.class), row.getBoolean(2));
                },
                day.restaurant(),
                day.date());
        return tally;
    }

    private DayAccumulator live(Day day) {
        var tally = new DayAccumulator();
        db.query(
                """
                SELECT placed_at, status = 'served', items, total, note FROM ledger.orders
                WHERE restaurant = ? AND business_day = ? AND status <> 'cancelled'
                """,
                row -> {
                    tally.order(
                            SqlTimes.instant(row, "placed_at"),
                            true,
                            row.getBoolean(2),
                            row.getBigDecimal(3),
                            row.getBigDecimal(4),
                            row.getString(5));
                },
                day.restaurant(),
                day.date());
        db.query(
                """
                SELECT i.name, i.quantity, i.amount, i.modifiers, i.note FROM ledger.orders o JOIN ledger.items i ON i.order_id = o.id
                WHERE o.restaurant = ? AND o.business_day = ? AND i.status <> 'voided'
                """,
                row -> {
                    tally.line(
                            row.getString(1),
                            row.getBigDecimal(2),
                            row.getBigDecimal(3),
                            List.of(row.getString(4)),
                            row.getString(5));
                },
                day.restaurant(),
                day.date());
        return tally;
    }

    private <T> void replace(BulkInsert<T> table, Day day, Collection<T> rows) {
        delete(table.name(), day);
        table.column("restaurant", "text", row -> day.restaurant())
                .column("business_day", "date", row -> day.date())
                .column("imported", "boolean", row -> day.imported())
                .write(db, "%s", rows);
    }

    private int delete(String table, Day day) {
        return db.update(
                "DELETE FROM " + table + " WHERE restaurant = ? AND business_day = ? AND imported = ?",
                day.restaurant(),
                day.date(),
                day.imported());
    }
}
