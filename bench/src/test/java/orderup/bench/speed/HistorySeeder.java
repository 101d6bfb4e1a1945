package orderup.bench.speed;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Creates a long history quickly. It serves a few real orders, and copies their rows to earlier days with new ids. */
final class HistorySeeder {
    private static final int ORIGINALS = 200;
    private static final String ORDER = """
            {"table":"4","items":[{"name":"New Bacon-ings","quantity":2}]}""";

    private record TableCopy(String table, String sql) {}

    private HistorySeeder() {}

    /** Spreads the orders over a year. The kitchen keeps events for a week, so only one in 52 copies gets those. */
    static void seed(SystemUnderTest system, int orders) throws Exception {
        serveOriginals(system);
        String url = system.local().jdbcUrl();
        int copies = orders / ORIGINALS;
        String id = "overlay(%s PLACING lpad(to_hex(n), 8, '0') FROM 1)";
        String day = "business_day - 1 - (" + copies + " - n) * 365 / " + copies;
        Sql.execute(url, "CREATE TABLE originals AS SELECT id FROM kitchen.orders");
        List<TableCopy> tables = List.of(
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
        // The largest tables come first, so that the two writers finish at about the same time.
        Queue<TableCopy> left = new ConcurrentLinkedQueue<>(tables);
        ParallelTasks.Task writer = () -> {
            for (TableCopy copy = left.poll(); copy != null; copy = left.poll()) {
                Sql.execute(url, copy.sql);
                Sql.execute(url, "VACUUM ANALYZE " + copy.table);
            }
        };
        ParallelTasks.runAll(writer, writer);
        Sql.execute(url, "DROP TABLE originals");
        Sql.execute(url, "CHECKPOINT");
        Sql.expect(url, "SELECT count(*) FROM ledger.orders WHERE id < '0001'", orders);
    }

    private static void serveOriginals(SystemUnderTest system) throws Exception {
        try (RawHttpConnection http = system.connect()) {
            for (int n = 0; n < ORIGINALS; n++) {
                String orders = SystemUnderTest.path(n) + "/orders";
                String order = orders + "/"
                        + OrderCycleClient.ids(http.post(orders, ORDER)).get(0);
                http.post(order + "/cook", "{\"by\":\"Bob\"}");
                http.post(order + "/serve", "{\"by\":\"Tina\"}");
            }
        }
        system.awaitServed(ORIGINALS);
    }

    private static TableCopy copy(String table, String key, int first, int last, String columns) {
        return new TableCopy(table, """
                WITH rows AS MATERIALIZED (SELECT * FROM %1$s WHERE %2$s IN (SELECT id FROM originals) ORDER BY %2$s)
                INSERT INTO %1$s SELECT copy.* FROM generate_series(%3$d, %4$d) n, LATERAL (SELECT %5$s FROM rows OFFSET 0) copy
                """.formatted(table, key, first, last, columns));
    }
}
