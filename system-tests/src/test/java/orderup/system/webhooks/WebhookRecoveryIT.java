package orderup.system.webhooks;

import static orderup.testkit.Eventually.eventually;
import static orderup.testkit.RestaurantClient.BURGER;
import static orderup.testkit.RestaurantClient.each;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import orderup.contracts.Envelope;
import orderup.contracts.EventCodec;
import orderup.contracts.OrderEvent.OrderRushed;
import orderup.contracts.format.CborFormat;
import orderup.system.AllServices;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestInfrastructure;
import orderup.testkit.WebhookReceiver;
import orderup.testkit.process.UpProcess;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The webhook tests that need the ledger or a second process. The others are in the server's module. */
class WebhookRecoveryIT {
    private final RestaurantClient client = AllServices.newRestaurant();
    private final WebhookReceiver receiver = new WebhookReceiver();

    @AfterEach
    void leaveNothingPending() {
        each(client.get("/webhooks").ok().path("webhooks"), "id")
                .forEach(id -> assertThat(client.http()
                                .send("DELETE", client.path("/webhooks/" + id), "")
                                .status())
                        .isEqualTo(204));
        receiver.close();
    }

    @Test
    void anUnreadableRecordHoldsItsOrderUntilItIsDiscardedWithTheServersOthers() throws IOException {
        addWebhook(receiver);
        JsonNode order = client.place(BURGER);
        eventually(() -> assertThat(receiver.versions(order)).containsExactly(1));
        TestInfrastructure.get()
                .produce(rushed(order, 2).with(Envelope.CONTENT_TYPE, "application/json"), rushed(order, 3));

        eventually(() -> assertThat(deadLetters("server", order))
                .map(deadLetter -> deadLetter.path("consumer").asString() + " "
                        + deadLetter.path("state").asString())
                .containsExactlyInAnyOrder(
                        "server dead", "server parked", "server-webhooks dead", "server-webhooks parked"));
        eventually(() -> assertThat(deadLetters("ledger", order)).hasSize(2));
        assertThat(receiver.versions(order)).containsExactly(1);

        for (String service : List.of("server", "ledger")) {
            deadLetters(service, order).stream()
                    .filter(deadLetter -> deadLetter.path("state").asString().equals("dead"))
                    .forEach(deadLetter -> client.http()
                            .post("/api/v1/dead-letters/" + service + "/" + deadLetter.path("id") + "/discard", "")
                            .ok());
        }
        eventually(() -> assertThat(receiver.versions(order)).containsExactly(1, 3));
    }

    @Test
    void twoCopiesShareTheWorkAndOneTakesOverWhenTheOtherIsKilled() {
        JsonNode webhook = addWebhook(receiver);
        TestInfrastructure infrastructure = TestInfrastructure.get();
        try (UpProcess copy = new UpProcess()
                .start(
                        "--services",
                        "server",
                        "--kafka",
                        infrastructure.kafka(),
                        "--db",
                        infrastructure.jdbcUrl(),
                        "--webhooks-allow",
                        "127.0.0.1")) {
            receiver.stall();
            List<JsonNode> orders = Stream.generate(() -> client.placeCookAndServe(BURGER))
                    .limit(16)
                    .toList();
            // One copy makes only eight calls at once, so sixteen calls show that both copies are working.
            eventually(() -> assertThat(receiver.calls().stream()
                            .map(WebhookReceiver.Call::orderId)
                            .distinct())
                    .hasSize(16));

            copy.process().kill();
            receiver.resume();

            eventually(() -> assertThat(deliveries(webhook, "delivered")).hasSize(48));
            assertThat(orders)
                    .allSatisfy(order ->
                            assertThat(receiver.versions(order)).isSorted().endsWith(1, 2, 3));
            assertThat(receiver.calls())
                    .as("the killed copy's calls are made again")
                    .hasSizeGreaterThanOrEqualTo(48 + 8);
        }
    }

    private JsonNode addWebhook(WebhookReceiver to) {
        return client.post("/webhooks", "{'url':'" + to.url() + "'}").ok();
    }

    private static String path(JsonNode webhook) {
        return "/webhooks/" + webhook.path("id").asString();
    }

    private JsonNode deliveries(JsonNode webhook, String state) {
        return client.get(path(webhook) + "/deliveries?state=" + state).ok().path("deliveries");
    }

    /** An event in CBOR. */
    private Envelope rushed(JsonNode order, int version) throws IOException {
        return EventCodec.seal(
                new OrderRushed(
                        client.id(), order.path("id").asString(), 1, version, Instant.now(), "4", "Linda", null),
                new CborFormat());
    }

    private List<JsonNode> deadLetters(String service, JsonNode order) {
        return client.http()
                .get("/api/v1/dead-letters/" + service + "?limit=500")
                .ok()
                .path("deadLetters")
                .valueStream()
                .filter(deadLetter -> deadLetter.path("orderId").equals(order.path("id")))
                .toList();
    }
}
