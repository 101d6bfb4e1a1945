package orderup.kitchen.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orderup.testkit.Eventually.eventually;
import static orderup.testkit.RestaurantClient.totals;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import orderup.contracts.Topics;
import orderup.contracts.format.Json;
import orderup.kitchen.TestKitchen;
import orderup.testkit.Concurrently;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestInfrastructure;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ImportRoutesIT {
    private static final String HEADER = "order,date,item,quantity,line total\n";
    private static final String SATURDAY = "1,2026-03-07 12:00,Burger,2,12\n1,2026-03-07 12:00,Fries,1,3\n";
    private static final String SUNDAY = "1,2026-03-08 12:00,Burger,1,6\n";
    private static final String MONDAY = "1,2026-03-09 12:00,Tea,1,2\n";

    private final RestaurantClient restaurant = TestKitchen.newRestaurant();

    @Test
    void aDryRunAndAFileThatIsRefusedAtItsEndStoreNothing() {
        assertThat(totals(restaurant
                        .upload("/imports?dry-run=true", (HEADER + SATURDAY).getBytes(UTF_8))
                        .ok()))
                .isEqualTo("1 3 15.00");
        assertThat(restaurant
                        .upload("/imports?dryRunn=true", (HEADER + SATURDAY).getBytes(UTF_8))
                        .text())
                .contains("dryRunn is not known");
        // With this many rows, some orders are in the outbox before the last spill file is read.
        String rows = IntStream.range(0, 30_000)
                .mapToObj(n -> n + ",2026-03-07,Tea,1,2\n")
                .collect(Collectors.joining());
        for (String bad : List.of("1.2E+18", "1.3E+18")) {
            Http.Reply refused =
                    restaurant.upload("/imports", (HEADER + rows + bad + ",2026-03-07,Tea,1,2\n").getBytes(UTF_8));
            assertThat(refused.status()).isEqualTo(400);
            assertThat(refused.text()).contains("row 30002");
        }
        upload(HEADER + MONDAY);
        assertThat(published(1))
                .map(event -> event.at("/sale/businessDay").asString())
                .containsExactly("2026-03-09");
        assertThat(restaurant.get("/imports").ok().path("imports")).hasSize(1);
    }

    @Test
    void aRepeatedKeyGivesTheFirstImportAgain() {
        List<JsonNode> answers = Concurrently.times(
                2,
                n -> restaurant
                        .upload("/imports", (HEADER + SUNDAY).getBytes(UTF_8), "Idempotency-Key", "k")
                        .ok());
        assertThat(answers.get(0)).isEqualTo(answers.get(1));
        assertThat(restaurant.get("/imports").ok().path("imports")).hasSize(1);
    }

    @Test
    void aFilePastTheLimitIsRefusedBeforeItIsSent() throws IOException {
        URI address = URI.create(restaurant.http().url());
        try (var socket = new Socket(address.getHost(), address.getPort())) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream()
                    .write(("POST " + restaurant.path("/imports")
                                    + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer "
                                    + restaurant.http().token() + "\r\nContent-Length: " + (513 << 20) + "\r\n\r\n")
                            .getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 413");
        }
    }

    @Test
    void aFileThatIsNoTableIsCalledSo() {
        byte[] noise = new byte[2 << 20];
        new Random(1).nextBytes(noise);
        assertThat(restaurant.upload("/imports", noise).text()).contains("This is not a table");
    }

    /** The ledger relies on the id to replace a corrected order, and on the reference to find a live one. */
    @Test
    void anOrderHasTheSameIdAndTheTillsReferenceInEveryFile() {
        upload(HEADER + SUNDAY);
        upload(HEADER + SUNDAY.replace(",6", ",7"));

        List<JsonNode> events = published(2);

        assertThat(events.get(1).at("/sale/id")).isEqualTo(events.get(0).at("/sale/id"));
        assertThat(events).map(event -> event.at("/sale/reference").asString()).containsOnly("1");
        assertThat(events)
                .map(event -> event.path("importId").asString())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void anImportThatIsWithdrawnTwiceKeepsItsFirstWithdrawal() {
        String path = "/imports/" + upload(HEADER + SUNDAY).path("id").asString();
        published(1);

        JsonNode withdrawn =
                restaurant.http().send("DELETE", restaurant.path(path), "").ok();

        assertThat(withdrawn.path("withdrawnAt").isString()).isTrue();
        assertThat(restaurant.http().send("DELETE", restaurant.path(path), "").ok())
                .isEqualTo(withdrawn);
        assertThat(restaurant.get(path).ok()).isEqualTo(withdrawn);
        assertThat(TestKitchen.newRestaurant().get(path).status()).isEqualTo(404);
        assertThat(published(2).get(1).path("importId")).isEqualTo(withdrawn.path("id"));
    }

    private JsonNode upload(String file) {
        return restaurant.upload("/imports", file.getBytes(UTF_8)).ok();
    }

    /** Waits until the topic has exactly this many import events of the restaurant, and returns them. */
    private List<JsonNode> published(int count) {
        Supplier<List<JsonNode>> events =
                () -> TestInfrastructure.get().records(Topics.IMPORTS, restaurant.id()).stream()
                        .map(record -> Json.MAPPER.readTree(record.value()))
                        .toList();
        eventually(() -> assertThat(events.get()).hasSize(count));
        return events.get();
    }
}
