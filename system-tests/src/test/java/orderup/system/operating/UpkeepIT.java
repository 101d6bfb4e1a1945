package orderup.system.operating;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orderup.testkit.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orderup.contracts.Envelope;
import orderup.contracts.EventCodec;
import orderup.contracts.Fold;
import orderup.contracts.Order;
import orderup.contracts.format.Json;
import orderup.system.AllServices;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestDatabases;
import orderup.testkit.TestFiles;
import orderup.testkit.TestInfrastructure;
import orderup.testkit.WebhookReceiver;
import orderup.testkit.process.CommandProcess;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.scheduling.config.ScheduledTaskHolder;
import tools.jackson.databind.JsonNode;

/** Erasing a guest, rebuilding the ledger, and pruning. */
class UpkeepIT {
    private final RestaurantClient till = AllServices.newRestaurant();
    private final JdbcClient db = TestInfrastructure.get().db();
    private final Path data = AllServices.get().data();

    @Test
    void anErasedGuestIsInNoTableAndEveryFigureStays() throws IOException {
        var receiver = new WebhookReceiver();
        TestFiles.closeAtExit(receiver);
        till.post("/webhooks", "{'url':'" + receiver.url() + "'}").ok();
        String request =
                "{'guest':'Téddy Quillfeather','note':'zebrawood booth','items':[{'name':'Burger','quantity':2,'unitPrice':5.50,'note':'quincejam'}]}";
        JsonNode order =
                till.post("/orders", request, "Idempotency-Key", "teddy").ok();
        till.patch(RestaurantClient.at(order, 0), "{'note':'more quincejam'}").ok();
        till.step(till.step(till.step(order, "cook", ""), "serve", ""), "recall", "");
        JsonNode served = till.step(order, "serve", "");
        JsonNode namesake = till.post(
                        "/orders",
                        "{'guest':'Mort','note':'friend of Teddy','items':[" + RestaurantClient.BURGER + "]}")
                .ok();
        importSales("Order,Date,Item,Quantity,Price,Customer\n7,2024-03-01,Fries,1,2.00,TEDDY QUILLFEATHER\n", 1);
        till.recorded(served);
        till.recorded(namesake);
        eventually(() -> assertThat(receiver.versions(order))
                .contains(served.path("version").asInt()));
        JsonNode summary = till.summary();
        till.get("/reports/words").ok();
        assertThat(tablesThatSay("quillfeather|zebrawood|quincejam"))
                .contains(
                        "kitchen.orders",
                        "kitchen.published",
                        "platform.answers",
                        "server.webhook_deliveries",
                        "ledger.journal",
                        "ledger.orders",
                        "ledger.items",
                        "ledger.imported",
                        "ledger.daily_words");

        CommandProcess erase = CommandProcess.run(
                "erase", "--guest", "teddy  quillfeather", "--restaurant", till.id(), "--data", data);

        assertThat(erase.out().lines()).hasSize(2).contains(order.path("id").asString());
        eventually(() ->
                assertThat(tablesThatSay("quillfeather|zebrawood|quincejam")).isEmpty());
        assertThat(till.summary()).isEqualTo(summary);
        assertThat(till.recorded(served).path("events"))
                .hasSize(served.path("version").asInt());
        assertThat(till.recorded(namesake).path("guest").asString()).isEqualTo("Mort");
        JsonNode repeated =
                till.post("/orders", request, "Idempotency-Key", "teddy").ok();
        assertThat(repeated.path("id")).isEqualTo(order.path("id"));
        assertThat(repeated.path("total")).isEqualTo(order.path("total"));
        var codec = AllServices.bean(EventCodec.class);
        Order replayed = null;
        for (Envelope kept : keptEvents(order)) {
            replayed = Fold.apply(replayed, codec.open(kept).orElseThrow());
        }
        assertThat(Json.MAPPER.readTree(Json.MAPPER.writeValueAsString(replayed)))
                .isEqualTo(till.get(RestaurantClient.at(order)).ok());

        till.recorded(till.step(order, "recall", ""));
        assertThat(tablesThatSay("quillfeather|zebrawood|quincejam")).isEmpty();
        assertThatThrownBy(() -> db.sql("UPDATE ledger.journal SET event = '' WHERE false")
                        .update())
                .hasMessageContaining("append-only");
    }

    @Test
    void anOpenOrderOrAnotherRestaurantsIsNotErased() {
        JsonNode open = till.post("/orders", "{'guest':'Gayle','items':[" + RestaurantClient.BURGER + "]}")
                .ok();
        till.recorded(open);
        RestaurantClient rival = AllServices.newRestaurant();
        for (String service : List.of("kitchen", "ledger")) {
            assertThat(erase(till, service, open).status()).isEqualTo(409);
            assertThat(erase(rival, service, open).ok().path("orderIds")).isEmpty();
            assertThat(till.post("/erasures/" + service, "{'orderIds':['a\\u0000']}")
                            .status())
                    .isEqualTo(400);
        }
        assertThat(till.recorded(open).path("guest").asString()).isEqualTo("Gayle");
        assertThat(erase(till, "bakery", open).status()).isEqualTo(404);
    }

    @Test
    void aDeadLetterIsSettledFirstAndThenErased() {
        JsonNode order = till.placeCookAndServe(RestaurantClient.BURGER);
        till.recorded(order);
        String id = order.path("id").asString();
        TestInfrastructure.get()
                .produce(Envelope.of(
                                id + "-9",
                                till.id(),
                                "OrderChanged",
                                id,
                                Instant.now(),
                                "application/json",
                                "{\"guest\":\"Marshmallowby".getBytes(UTF_8))
                        .with(Envelope.ORDER_VERSION, "9"));
        for (String service : List.of("server", "ledger")) {
            eventually(() -> assertThat(erase(till, service, order).status()).isEqualTo(409));
            assertThat(erase(AllServices.newRestaurant(), service, order).ok().path("orderIds"))
                    .isEmpty();
            long letter = db.sql("SELECT id FROM " + service + ".dead_letters WHERE order_id = ?")
                    .param(id)
                    .query(Long.class)
                    .single();
            assertThat(tablesThatSay("marshmallowby")).contains(service + ".dead_letters");
            till.http()
                    .post("/api/v1/dead-letters/" + service + "/" + letter + "/discard", "")
                    .ok();
            erase(till, service, order).ok();
        }
        assertThat(tablesThatSay("marshmallowby")).isEmpty();
    }

    @Test
    void theLedgersTablesComeBackFromItsJournal() {
        JsonNode voided = till.place(RestaurantClient.BURGER, RestaurantClient.BURGER);
        till.recorded(till.post(RestaurantClient.at(voided, 0) + "/void", "{'reason':'dropped'}")
                .ok());
        till.recorded(till.placeCookAndServe(RestaurantClient.BURGER));
        importSales("Order,Date,Item,Quantity,Price\n7,2024-03-01,Fries,3,2.00\n", 1);
        JsonNode summary = till.summary();
        Map<String, List<String>> right = derivedRows();
        for (String damage : List.of(
                "UPDATE ledger.orders SET total = 0, id = id || 'x' WHERE restaurant = ?",
                "UPDATE ledger.items SET order_id = '~' || order_id WHERE restaurant = ?",
                "DELETE FROM ledger.corrections WHERE restaurant = ?",
                "DELETE FROM ledger.import_days WHERE restaurant = ?",
                "UPDATE ledger.daily_sales SET business_day = business_day - 9, revenue = 1 WHERE restaurant = ?",
                "DELETE FROM ledger.daily_items WHERE restaurant = ?")) {
            assertThat(db.sql(damage).param(till.id()).update()).as(damage).isPositive();
        }
        assertThat(till.summary()).isNotEqualTo(summary);

        assertThat(CommandProcess.run("rebuild-ledger", "--data", data).out()).contains("Rebuilt");

        assertThat(till.summary()).isEqualTo(summary);
        assertThat(derivedRows()).isEqualTo(right);
    }

    @Test
    void ofAnOldClosedOrderOnlyHistoryIsLeft() {
        String request = "{'items':[" + RestaurantClient.BURGER + "]}";
        JsonNode old = till.step(
                till.step(
                        till.post("/orders", request, "Idempotency-Key", "old").ok(), "cook", ""),
                "serve",
                "");
        JsonNode lastWeeks = till.placeCookAndServe(RestaurantClient.BURGER);
        JsonNode forgotten = till.place(RestaurantClient.BURGER);
        JsonNode todays = till.step(
                till.step(
                        till.post("/orders", request, "Idempotency-Key", "new").ok(), "cook", ""),
                "serve",
                "");
        for (JsonNode order : List.of(old, lastWeeks, forgotten, todays)) {
            till.recorded(order);
            eventually(() ->
                    assertThat(keptEvents(order)).hasSize(order.path("version").asInt()));
        }
        age(old, 31);
        age(lastWeeks, 8);
        age(forgotten, 31);
        db.sql("INSERT INTO kitchen.day_numbers VALUES (?, '2020-01-01', 1)")
                .param(till.id())
                .update();

        // Two rounds of what is scheduled, since an order goes only after its events.
        for (int round = 0; round < 2; round++) {
            AllServices.bean(ScheduledTaskHolder.class).getScheduledTasks().stream()
                    .filter(task -> task.toString().endsWith(".prune"))
                    .forEach(task -> task.getTask().getRunnable().run());
        }

        assertThat(tablesThatSay(old.path("id").asString()))
                .contains("ledger.journal")
                .allMatch(table -> table.startsWith("ledger.") || table.equals("server.checkpoint"));
        assertThat(till.recorded(old).path("status").asString()).isEqualTo("served");
        assertThat(tablesThatSay(lastWeeks.path("id").asString()))
                .contains("kitchen.orders")
                .doesNotContain("kitchen.published");
        assertThat(tablesThatSay(forgotten.path("id").asString())).contains("kitchen.orders", "kitchen.published");
        assertThat(tablesThatSay(todays.path("id").asString()))
                .contains("kitchen.orders", "kitchen.published", "platform.answers");
        assertThat(db.sql("SELECT last FROM kitchen.day_numbers WHERE restaurant = ?")
                        .param(till.id())
                        .query(Integer.class)
                        .list())
                .containsExactly(4);
    }

    private void age(JsonNode order, int days) {
        for (String statement : List.of(
                "UPDATE kitchen.orders SET changed_at = changed_at - make_interval(days => ?) WHERE id = ?",
                "UPDATE kitchen.published SET at = at - make_interval(days => ?) WHERE key = ?",
                "UPDATE platform.answers SET at = at - make_interval(days => ?) WHERE strpos(body, ?) > 0")) {
            db.sql(statement).params(days, order.path("id").asString()).update();
        }
    }

    private static Http.Reply erase(RestaurantClient at, String service, JsonNode order) {
        return at.post("/erasures/" + service, "{'orderIds':[" + order.path("id") + "]}");
    }

    private void importSales(String csv, int orders) {
        String id = till.http()
                .sendBytes("POST", till.path("/imports"), csv.getBytes(UTF_8), "Content-Type", "text/csv")
                .ok()
                .path("id")
                .asString();
        eventually(() -> assertThat(
                        till.get("/history/imports/" + id).ok().path("recorded").asInt())
                .isEqualTo(orders));
    }

    private List<Envelope> keptEvents(JsonNode order) {
        return db.sql("SELECT * FROM kitchen.published WHERE key = ? ORDER BY version")
                .param(order.path("id").asString())
                .query((row, n) -> new Envelope(
                        row.getString("key"),
                        Json.MAPPER.readerForMapOf(String.class).readValue(row.getString("headers")),
                        row.getBytes("body")))
                .list();
    }

    /** Of all tables, whoever adds one. Bytes are read as text. */
    private List<String> tablesThatSay(String pattern) {
        try (var asText =
                new SingleConnectionDataSource(TestInfrastructure.get().jdbcUrl(), true)) {
            JdbcClient one = JdbcClient.create(asText);
            one.sql("SET bytea_output = escape").update();
            return TestDatabases.tables(one).stream()
                    .filter(table -> one.sql("SELECT EXISTS (SELECT FROM " + table + " t WHERE t::text ~* ?)")
                            .param(pattern)
                            .query(Boolean.class)
                            .single())
                    .toList();
        }
    }

    private Map<String, List<String>> derivedRows() {
        // A report sums the days that it covers first.
        till.get("/reports/words").ok();
        return Stream.of("orders", "items", "corrections", "import_days", "daily_sales", "daily_items", "daily_words")
                .collect(Collectors.toMap(
                        table -> table,
                        table -> db.sql("SELECT t::text FROM ledger." + table + " t WHERE restaurant = ? ORDER BY 1")
                                .param(till.id())
                                .query(String.class)
                                .list()));
    }
}
