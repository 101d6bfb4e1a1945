package orderup.bench.speed;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Makes history quickly, by copying the rows of real orders into the days before, under other ids. */
final class HistorySeeder {
    private static final int ORIGINALS = 200;
    private static final String ORDER = """
            {"table":"4","items":[{"name":"New Bacon-ings","quantity":2}]}""";

    private record Copy(String table, String sql) {}

    private HistorySeeder() {}

    /** The kitchen keeps the events of a week in a year of them. */
    static void add(SystemUnderTest site, int orders) throws Exception {
        serveOriginals(site);
        String url = site.local().jdbcUrl();
        int copies = orders / ORIGINALS;
        String id = "overlay(%s PLACING lpad(to_hex(n), 8, '0') FROM 1)";
        String day = "business_day - 1 - (" + copies + " - n) * 365 / " + copies;
        ScratchDatabase.execute(url, "CREATE TABLE originals AS SELECT id FROM kitchen.orders");
        List<Copy> tables = List.of(
                copy("ledger.journal", "order_id", 1, copies, id.formatted("order_id") + ", version, type, event"),
                copy(
                        "ledger.items",
                        "order_id",
                        1,
                        copies,
                        id.formatted("order_id") + ", id, restaurant, " + day
                                + ", name, quantity, amount, modifiers, note, station, status, queued_at, cooked_at, served_at, cook, reason"),
                copy(
                        "kitchen.orders",
                        "id",
                        1,
                        copies,
                        id.formatted("id") + ", -seq, restaurant, " + day + ", open, on_board, changed_at, body"),
                copy(
                        "ledger.orders",
                        "id",
                        1,
                        copies,
                        id.formatted("id") + ", restaurant, " + day
                                + ", number, version, status, placed_at, currency, total, items, reference, table_name, guest, dining_option, note, cook_seconds, search"),
                copy(
                        "kitchen.published",
                        "key",
                        copies - copies / 52,
                        copies,
                        "id, at, " + id.formatted("key") + ", version, headers, body"));
        // The largest come first, so that the two writers end together.
        Queue<Copy> left = new ConcurrentLinkedQueue<>(tables);
        ParallelTasks.Job writer = () -> {
            for (Copy copy = left.poll(); copy != null; copy = left.poll()) {
                ScratchDatabase.execute(url, copy.sql);
                ScratchDatabase.execute(url, "VACUUM ANALYZE " + copy.table);
            }
        };
        ParallelTasks.atOnce(writer, writer);
        ScratchDatabase.execute(url, "DROP TABLE originals");
        ScratchDatabase.execute(url, "CHECKPOINT");
        ScratchDatabase.expect(url, "SELECT count(*) FROM ledger.orders WHERE id < '0001'", orders);
    }

    private static void serveOriginals(SystemUnderTest site) throws Exception {
        try (RawHttpConnection wire = site.connect()) {
            for (int n = 0; n < ORIGINALS; n++) {
                String orders = SystemUnderTest.path(n) + "/orders";
                String order = orders + "/"
                        + OrderCycleClient.ids(wire.post(orders, ORDER)).get(0);
                wire.post(order + "/cook", "{\"by\":\"Bob\"}");
                wire.post(order + "/serve", "{\"by\":\"Tina\"}");
            }
        }
        site.awaitServed(ORIGINALS);
    }

    private static Copy copy(String table, String key, int first, int last, String columns) {
        return new Copy(table, """
                WITH rows AS MATERIALIZED (SELECT * FROM %1$s WHERE %2$s IN (SELECT id FROM originals) ORDER BY %2$s)
                INSERT INTO %1$s SELECT copy.* FROM generate_series(%3$d, %4$d) n, LATERAL (SELECT %5$s FROM rows OFFSET 0) copy
                """.formatted(table, key, first, last, columns));
    }
}
