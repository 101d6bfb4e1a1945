package orderup.system.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orderup.testkit.Eventually.eventually;
import static orderup.testkit.RestaurantClient.BURGER;
import static orderup.testkit.RestaurantClient.each;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import orderup.contracts.Envelope;
import orderup.contracts.Topics;
import orderup.messaging.topics.ConsumedRecord;
import orderup.testkit.EmbeddedInfrastructure;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestFiles;
import orderup.testkit.process.CommandProcess;
import orderup.testkit.process.UpProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import tools.jackson.databind.JsonNode;

/**
 * Restarts a process with each wire format in turn, on the same topic and database, and then with a plugin that is
 * installed late. The process has a heap of 256 MB.
 */
@Execution(ExecutionMode.CONCURRENT)
class FormatChangeIT {
    private static final String LINE_WITH_SPECIAL_CHARACTERS =
            "{'name':'Crème 🍔 \\'=1,<b>','quantity':2,'unitPrice':5.95,'note':'a\\r\\nb\\t\\u0007'}";

    @Test
    void theFormatChangesWithoutDrainingTheTopic() throws Exception {
        List<String> names = List.of("json", "protobuf", "cbor", "xml", "csv", "binary", "java");
        try (var infrastructure = EmbeddedInfrastructure.start();
                UpProcess up = new UpProcess("--kafka", infrastructure.kafka(), "--db", infrastructure.jdbcUrl())) {
            for (String name : names) {
                RestaurantClient restaurant = up.start("--wire-format", name, "--allow-format", "java")
                        .main();
                JsonNode served = restaurant.placeCookAndServe(LINE_WITH_SPECIAL_CHARACTERS);
                assertThat(restaurant.recorded(served).path("items")).as(name).isEqualTo(served.path("items"));
            }
            assertThat(up.main().summary().path("revenue").asString()).isEqualTo("83.30");
            assertThat(up.infrastructure().records(Topics.ORDERS, "main").stream()
                            .map(record ->
                                    ConsumedRecord.envelope(record).headers().get("content-type"))
                            .distinct())
                    .hasSize(7);
            try (CommandProcess tina = CommandProcess.start(
                            "observe", "--name", "Tina", "--from-start", "--allow-format", "java", "--data", up.data);
                    CommandProcess gene =
                            CommandProcess.start("observe", "--name", "Gene", "--from-start", "--data", up.data)) {
                eventually(() -> assertThat(tina.out().lines())
                        .hasSize(7)
                        .allMatch(line -> line.contains("the Crème 🍔 \"=1,<b> cooked by Bob")));
                eventually(() -> assertThat(
                                gene.awaitOutput("--allow-format java").out().lines())
                        .hasSize(6));
            }
            badRecordsAreSetAside(up);
            aMissingPluginHoldsUpOnlyItsOrderUntilItIsInstalled(up);
        }
    }

    private static void badRecordsAreSetAside(UpProcess up) throws IOException {
        var foreign = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(foreign)) {
            out.writeObject(new HashMap<>(Map.of(URI.create("http://localhost"), 1)));
        }
        byte[] twoGigabytes = {1, -1, -1, -1, -1, 7};
        up.infrastructure()
                .produce(
                        badRecord("application/json", new byte[] {-1, 0, 7, 42}),
                        badRecord("application/json", new byte[0]),
                        new Envelope(null, Map.of(), "{}".getBytes(UTF_8)),
                        badRecord("application/vnd.orderup.binary", twoGigabytes),
                        badRecord(
                                "application/xml",
                                "<!DOCTYPE x [<!ENTITY e 'boo'>]><BurgerCooked><item>&e;</item></BurgerCooked>"
                                        .getBytes(UTF_8)),
                        badRecord("application/x-java-serialized-object", foreign.toByteArray()));

        up.main().recorded(up.main().placeCookAndServe(BURGER));
        for (String consumer : List.of("ledger", "server")) {
            eventually(() -> assertThat(each(deadLetters(up, consumer), "state"))
                    .hasSize(6)
                    .containsOnly("dead"));
        }
        assertThat(CommandProcess.run("dead-letters", "list", "--data", up.data).out())
                .hasLineCount(12)
                .contains("The record is empty", "ce_type is missing");
        assertThat(CommandProcess.start("dead-letters", "retry", "--data", up.data)
                        .status())
                .isEqualTo(1);
        assertThat(CommandProcess.run("dead-letters", "discard", "--all", "--data", up.data)
                        .out())
                .contains("ledger: 6 discarded, 0 still dead");
    }

    private static void aMissingPluginHoldsUpOnlyItsOrderUntilItIsInstalled(UpProcess up) throws Exception {
        RestaurantClient restaurant = up.main();
        JsonNode order = restaurant.recorded(restaurant.place(BURGER));
        Path plugins = TestFiles.folder();
        GzipPlugin.installIn(plugins);
        up.start("--services", "kitchen", "--plugins", plugins, "--wire-format", "gzip-json");
        restaurant.step(order, "cook", "");
        eventually(() -> assertThat(up.infrastructure()
                        .db()
                        .sql("SELECT count(*) FROM kitchen.outbox")
                        .query(Long.class)
                        .single())
                .isZero());

        up.start();
        JsonNode served = restaurant.step(order, "serve", "");
        restaurant.recorded(restaurant.placeCookAndServe(BURGER));
        for (String consumer : List.of("ledger", "server")) {
            eventually(
                    () -> assertThat(each(deadLetters(up, consumer), "state")).containsExactly("dead", "parked"));
        }
        assertThat(restaurant.recorded(order).path("flagged").asBoolean()).isTrue();
        eventually(() -> assertThat(each(restaurant.board(), "flagged")).containsExactly("true"));

        GzipPlugin.installIn(up.data.resolve("plugins"));
        up.start("--wire-format", "gzip-json");
        CommandProcess.run("dead-letters", "retry", "--data", up.data);

        assertThat(restaurant.recorded(served).path("flagged").asBoolean()).isFalse();
        restaurant.recorded(restaurant.placeCookAndServe(BURGER));
        assertThat(restaurant.summary().path("servedOrders").asInt()).isEqualTo(11);
        eventually(() -> assertThat(restaurant.board()).isEmpty());
        assertThat(deadLetters(up, "ledger")).isEmpty();
    }

    private static JsonNode deadLetters(UpProcess up, String consumer) {
        return up.admin().get("/api/v1/dead-letters/" + consumer).ok().path("deadLetters");
    }

    private static Envelope badRecord(String contentType, byte[] body) {
        String orderId = UUID.randomUUID().toString();
        return Envelope.of(orderId, "main", "BurgerCooked", orderId, Instant.EPOCH, contentType, body)
                .with(Envelope.ORDER_VERSION, "1");
    }
}
