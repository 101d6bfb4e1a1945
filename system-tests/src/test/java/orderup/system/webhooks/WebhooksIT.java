package orderup.system.webhooks;

import static orderup.testkit.Eventually.eventually;
import static orderup.testkit.RestaurantClient.BURGER;
import static orderup.testkit.RestaurantClient.each;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orderup.contracts.Envelope;
import orderup.contracts.EventCodec;
import orderup.contracts.OrderEvent;
import orderup.contracts.OrderEvent.OrderRushed;
import orderup.contracts.Topics;
import orderup.contracts.format.CborFormat;
import orderup.contracts.format.Formats;
import orderup.messaging.topics.ConsumedRecord;
import orderup.server.webhooks.DeliveryLog;
import orderup.system.AllServices;
import orderup.system.TestPeople;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestInfrastructure;
import orderup.testkit.WebhookReceiver;
import orderup.testkit.process.UpProcess;
import orderup.web.access.Role;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class WebhooksIT {
    private final RestaurantClient till = AllServices.newRestaurant();
    private final WebhookReceiver receiver = new WebhookReceiver();

    @AfterEach
    void leaveNothingPending() {
        each(till.get("/webhooks").ok().path("webhooks"), "id")
                .forEach(id -> assertThat(till.http()
                                .send("DELETE", till.path("/webhooks/" + id), "")
                                .status())
                        .isEqualTo(204));
        receiver.close();
    }

    @Test
    void chosenEventsArriveAsCloudEventsThatTheStandardsOwnLibraryAccepts() throws Exception {
        JsonNode hook = till.post(
                        "/webhooks", "{'url':'" + receiver.url() + "','events':['BurgerCooked','orderup.ItemServed']}")
                .ok();
        JsonNode order = till.placeCookAndServe("{'name':'Jalapeño 🍔','quantity':1}");

        eventually(() -> assertThat(receiver.versions(order)).containsExactly(2, 3));
        WebhookReceiver.Call call = receiver.calls().get(0);
        var verifier = new Webhook(hook.path("secret").asString());
        verifier.verify(call.body(), call.headers());
        assertThatThrownBy(() -> verifier.verify(call.body().replace("Bob", "Bib"), call.headers()))
                .isInstanceOf(WebhookVerificationException.class);
        assertThat(call.header("Content-Type")).startsWith("application/cloudevents+json");
        assertThat(call.json().path("type").asString()).isEqualTo("orderup.BurgerCooked");
        assertThat(call.json().path("source").asString()).isEqualTo("/restaurants/" + till.id());
        assertThat(call.json().path("data").path("item").asString()).isEqualTo("Jalapeño 🍔");
        assertThat(call.json().path("id").asString())
                .isEqualTo(call.header("webhook-id"))
                .isEqualTo(onTopic().get(1).headers().get("ce_id"));
    }

    @Test
    void theSecretIsShownOnceAndOnlyManagersSeeWebhooks() {
        String request = "{'url':'" + receiver.url() + "'}";
        JsonNode hook = till.post("/webhooks", request, "Idempotency-Key", "k").ok();

        assertThat(hook.path("secret").asString()).startsWith("whsec_");
        assertThat(List.of(
                        till.post("/webhooks", request, "Idempotency-Key", "k"),
                        till.get("/webhooks"),
                        till.get(path(hook))))
                .allSatisfy(reply -> assertThat(reply.text())
                        .contains(hook.path("id").asString())
                        .doesNotContain("whsec_"));
        assertThat(TestPeople.as(till, Role.COOK).get("/webhooks").status()).isEqualTo(403);
        assertThat(AllServices.newRestaurant().get(path(hook) + "/deliveries").status())
                .isEqualTo(404);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'url':'ftp://127.0.0.1/'}                       | url must look like
            {'url':'http://127.0.0.1:99999/'}                | url must look like
            {'url':'http://127.0.0.1/a b'}                   | url is malformed
            {'url':'http://bob:pw@127.0.0.1/'}               | must not hold a user
            {'url':'http://127.0.0.2/'}                      | --webhooks-allow
            {'url':'http://[::1]/'}                          | --webhooks-allow
            {'url':'http://127.0.0.1/','events':['Cooked']}  | events[0] must be one of
            {'url':'http://127.0.0.1/','events':[]}          | events must name
            """)
    void aBadWebhookIsRefusedWithItsReason(String request, String reason) {
        Http.Reply reply = till.post("/webhooks", request);

        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.text()).contains(reason);
    }

    @Test
    void aWebhookGetsOnlyItsRestaurantsEventsFromAfterItWasMade() {
        JsonNode order = till.place(BURGER);
        hook(receiver);
        AllServices.newRestaurant().place(BURGER);
        TestInfrastructure.get().produce(onTopic().toArray(Envelope[]::new));

        till.step(order, "cook", "");

        eventually(() ->
                assertThat(receiver.calls()).map(WebhookReceiver.Call::version).containsExactly(2));
    }

    @Test
    void anEventFromAKitchenWhoseClockSteppedBackIsStillSent() throws IOException {
        JsonNode order = till.recorded(till.place(BURGER));
        hook(receiver);

        TestInfrastructure.get()
                .produce(EventCodec.seal(
                        new OrderEvent.OrderRushed(
                                till.id(),
                                order.path("id").asString(),
                                1,
                                2,
                                Instant.now().minusSeconds(300),
                                null,
                                "Tina",
                                null),
                        Formats.builtIn().named("json")));

        eventually(() -> assertThat(receiver.versions(order)).contains(2));
    }

    @Test
    void aFailingDeliveryIsRetriedAndHoldsUpOnlyItsOwnOrder() {
        JsonNode hook = hook(receiver);
        receiver.answerWith(call -> call.body().contains("Cursed") ? 500 : 200);
        JsonNode cursed = till.placeCookAndServe("{'name':'Cursed','quantity':1}");
        JsonNode other = till.placeCookAndServe(BURGER);

        eventually(() -> assertThat(receiver.versions(other)).containsExactly(1, 2, 3));
        eventually(() ->
                assertThat(receiver.versions(cursed)).hasSizeGreaterThan(1).containsOnly(1));
        assertThat(each(log(hook, "pending"), "error")).contains("The receiver answered 500.");

        receiver.answerWith(call -> 200);
        eventually(() -> assertThat(log(hook, "delivered")).hasSize(6));
        assertThat(receiver.versions(cursed)).isSorted().endsWith(1, 2, 3);
    }

    @Test
    void aDatabaseWhoseClockSteppedBackHoldsUpNeitherARetryNorADeadCopysWork() {
        JsonNode hook = hook(receiver);
        receiver.answerWith(call -> 500);
        String claimed = till.place(BURGER).path("id").asString();
        till.place(BURGER);
        eventually(() ->
                assertThat(each(log(hook, "pending"), "attempts")).hasSize(2).doesNotContain("0"));

        // What was written before a step of an hour is now that far ahead. No call may be under way meanwhile.
        eventually(() -> assertThat(TestInfrastructure.get()
                        .db()
                        .sql("""
                WITH failed AS (
                    UPDATE server.webhook_deliveries SET attempted_at = now() + interval '1 hour'
                    WHERE webhook = :hook::uuid AND order_id <> :claimed)
                UPDATE server.webhook_lanes
                SET due = now() + interval '1 hour', holder = CASE WHEN order_id = :claimed THEN gen_random_uuid() END
                WHERE webhook = :hook::uuid AND (holder IS NULL OR due > now() + interval '1 minute')
                """)
                        .param("hook", hook.path("id").asString())
                        .param("claimed", claimed)
                        .update())
                .isEqualTo(2));
        receiver.answerWith(call -> 200);

        eventually(() -> assertThat(log(hook, "delivered")).hasSize(2));
    }

    @Test
    void aStalledReceiverDelaysNoOther() {
        try (var stalled = new WebhookReceiver()) {
            stalled.stall();
            JsonNode stuck = hook(stalled);
            hook(receiver);

            IntStream.range(0, 20).forEach(n -> till.place(BURGER));

            eventually(() -> assertThat(receiver.calls()).hasSize(20));
            assertThat(each(log(stuck, "pending"), "attempts")).hasSize(20).containsOnly("0");
        }
    }

    @Test
    void repeatsAndReplaysCallNobodyTwiceButAnEventFirstSeenInAReplayIsDelivered() throws IOException {
        hook(receiver);
        JsonNode order = till.step(till.place(BURGER), "cook", "");
        eventually(() -> assertThat(receiver.versions(order)).containsExactly(1, 2));

        List<Envelope> again = new ArrayList<>(onTopic());
        Stream.concat(onTopic().stream(), Stream.of(rushed(order, 3)))
                .forEach(event -> again.add(event.with(Envelope.REPLAY, "3")));
        TestInfrastructure.get().produce(again.toArray(Envelope[]::new));

        eventually(() -> assertThat(receiver.versions(order)).containsExactly(1, 2, 3));
    }

    @Test
    void anEventThatComesEarlyWaitsForTheOneBeforeIt() throws IOException {
        hook(receiver);
        JsonNode order = till.place(BURGER);
        eventually(() -> assertThat(receiver.versions(order)).containsExactly(1));

        TestInfrastructure.get().produce(rushed(order, 3), rushed(order, 2));

        eventually(() -> assertThat(receiver.versions(order)).containsExactly(1, 2, 3));
    }

    @Test
    void anUnreadableRecordHoldsItsOrderUntilItIsDiscardedWithTheServersOthers() throws IOException {
        hook(receiver);
        JsonNode order = till.place(BURGER);
        eventually(() -> assertThat(receiver.versions(order)).containsExactly(1));
        TestInfrastructure.get()
                .produce(rushed(order, 2).with(Envelope.CONTENT_TYPE, "application/json"), rushed(order, 3));

        eventually(() -> assertThat(letters("server", order))
                .map(letter -> letter.path("consumer").asString() + " "
                        + letter.path("state").asString())
                .containsExactlyInAnyOrder(
                        "server dead", "server parked", "server-webhooks dead", "server-webhooks parked"));
        eventually(() -> assertThat(letters("ledger", order)).hasSize(2));
        assertThat(receiver.versions(order)).containsExactly(1);

        for (String service : List.of("server", "ledger")) {
            letters(service, order).stream()
                    .filter(letter -> letter.path("state").asString().equals("dead"))
                    .forEach(letter -> till.http()
                            .post("/api/v1/dead-letters/" + service + "/" + letter.path("id") + "/discard", "")
                            .ok());
        }
        eventually(() -> assertThat(receiver.versions(order)).containsExactly(1, 3));
    }

    @Test
    void aDeliveryIsGivenUpAfterDaysCanBeSentAgainAndIsForgottenInTheEnd() {
        JsonNode hook = hook(receiver);
        receiver.answerWith(call -> 500);
        JsonNode order = till.place(BURGER);
        eventually(() -> assertThat(receiver.calls()).isNotEmpty());
        age(hook, "queued_at", 4);
        eventually(() -> assertThat(log(hook, "failed")).hasSize(1));

        receiver.answerWith(call -> 200);
        assertThat(till.post(path(hook) + "/resend", "").ok().path("queued").asInt())
                .isEqualTo(1);
        eventually(() -> assertThat(log(hook, "delivered")).hasSize(1));
        int calls = receiver.calls().size();
        till.post(path(hook) + "/deliveries/" + log(hook, "delivered").path(0).path("id") + "/resend", "")
                .ok();
        eventually(() -> assertThat(each(log(hook, "delivered"), "attempts")).containsExactly("" + (calls + 1)));
        assertThat(receiver.calls().stream()
                        .map(call -> call.header("webhook-id") + call.body())
                        .distinct())
                .hasSize(1);

        age(hook, "attempted_at", 8);
        AllServices.bean(DeliveryLog.class).prune();
        assertThat(log(hook, "delivered")).isEmpty();
        TestInfrastructure.get().produce(onTopic().toArray(Envelope[]::new));
        till.step(order, "cook", "");
        eventually(() -> assertThat(each(log(hook, "delivered"), "version")).containsExactly("2"));
    }

    @Test
    void anErasedGuestIsNotSentAgain() {
        JsonNode hook = hook(receiver);
        JsonNode order = till.post("/orders", "{'guest':'Teddy','items':[" + BURGER + "]}")
                .ok();
        eventually(() -> assertThat(log(hook, "delivered")).hasSize(1));

        till.post("/erasures/server", "{'orderIds':[" + order.path("id") + "]}").ok();
        till.post(path(hook) + "/deliveries/" + log(hook, "delivered").path(0).path("id") + "/resend", "")
                .ok();

        eventually(() -> assertThat(receiver.calls())
                .map(call -> call.body().contains("Teddy"))
                .containsExactly(true, false));
    }

    @Test
    void twoCopiesShareTheWorkAndOneTakesOverWhenTheOtherIsKilled() {
        JsonNode hook = hook(receiver);
        TestInfrastructure servers = TestInfrastructure.get();
        try (UpProcess copy = new UpProcess()
                .start(
                        "--services",
                        "server",
                        "--kafka",
                        servers.kafka(),
                        "--db",
                        servers.jdbcUrl(),
                        "--webhooks-allow",
                        "127.0.0.1")) {
            receiver.stall();
            List<JsonNode> orders = Stream.generate(() -> till.placeCookAndServe(BURGER))
                    .limit(16)
                    .toList();
            // One copy makes eight calls at once.
            eventually(() -> assertThat(receiver.calls().stream()
                            .map(WebhookReceiver.Call::orderId)
                            .distinct())
                    .hasSize(16));

            copy.process().kill();
            receiver.resume();

            eventually(() -> assertThat(log(hook, "delivered")).hasSize(48));
            assertThat(orders)
                    .allSatisfy(order ->
                            assertThat(receiver.versions(order)).isSorted().endsWith(1, 2, 3));
            assertThat(receiver.calls())
                    .as("the killed copy's calls are made again")
                    .hasSizeGreaterThanOrEqualTo(48 + 8);
        }
    }

    private JsonNode hook(WebhookReceiver to) {
        return till.post("/webhooks", "{'url':'" + to.url() + "'}").ok();
    }

    private static String path(JsonNode hook) {
        return "/webhooks/" + hook.path("id").asString();
    }

    private JsonNode log(JsonNode hook, String state) {
        return till.get(path(hook) + "/deliveries?state=" + state).ok().path("deliveries");
    }

    private static void age(JsonNode hook, String column, int days) {
        TestInfrastructure.get()
                .db()
                .sql("UPDATE server.webhook_deliveries SET " + column
                        + " = now() - make_interval(days => ?) WHERE webhook = ?::uuid")
                .params(days, hook.path("id").asString())
                .update();
    }

    private List<Envelope> onTopic() {
        eventually(() -> assertThat(TestInfrastructure.get().records(Topics.ORDERS, till.id()))
                .isNotEmpty());
        return TestInfrastructure.get().records(Topics.ORDERS, till.id()).stream()
                .map(ConsumedRecord::envelope)
                .toList();
    }

    /** In CBOR, which a receiver never sees. */
    private Envelope rushed(JsonNode order, int version) throws IOException {
        return EventCodec.seal(
                new OrderRushed(till.id(), order.path("id").asString(), 1, version, Instant.now(), "4", "Linda", null),
                new CborFormat());
    }

    private List<JsonNode> letters(String service, JsonNode order) {
        return till.http()
                .get("/api/v1/dead-letters/" + service + "?limit=500")
                .ok()
                .path("deadLetters")
                .valueStream()
                .filter(letter -> letter.path("orderId").equals(order.path("id")))
                .toList();
    }
}
