package orderup.system.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orderup.testkit.Eventually.eventually;
import static orderup.testkit.RestaurantClient.BURGER;
import static orderup.testkit.RestaurantClient.each;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import orderup.contracts.Envelope;
import orderup.contracts.EventCodec;
import orderup.contracts.OrderEvent;
import orderup.contracts.OrderEvent.BurgerCooked;
import orderup.contracts.format.JsonFormat;
import orderup.system.AllServices;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestInfrastructure;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The ledger and the server read the same records, and each keeps its own dead letters. */
class DeadLettersIT {
    private final RestaurantClient restaurant = AllServices.newRestaurant();
    private final JsonNode order = restaurant.recorded(restaurant.place(BURGER));
    private final String orderId = order.path("id").asString();

    @Test
    void theKitchensEventReachesTheLedgerAndTheBoardOnceEachDiscardsTheGarbageBeforeIt() {
        TestInfrastructure.get().produce(envelope("BurgerCooked", 2, "not \0 json"));
        JsonNode dead = deadLetters("ledger", "dead").get(0);
        JsonNode cooked = restaurant.step(order, "cook", "");
        deadLetters("ledger", "dead", "parked");

        discard("ledger", dead);
        discard("server", deadLetters("server", "dead", "parked").get(0));

        assertThat(restaurant.recorded(cooked).path("status").asString()).isEqualTo("ready");
        eventually(() -> assertThat(each(restaurant.board(), "status")).containsExactly("ready"));
    }

    @Test
    void theLedgerAndTheBoardBothGoOnWhenAnUnknownEventFillsAGap() throws IOException {
        produce(cooked(3));
        deadLetters("ledger", "parked");

        TestInfrastructure.get().produce(envelope("TableWiped", 2, "{}"));

        deadLetters("ledger");
        eventually(() -> assertThat(each(restaurant.board(), "version")).containsExactly("3"));
    }

    private BurgerCooked cooked(int version) {
        return new BurgerCooked(
                restaurant.id(),
                orderId,
                1,
                version,
                Instant.now(),
                order.path("items").path(0).path("id").asString(),
                "New Bacon-ings",
                BigDecimal.ONE,
                "4",
                "Bob");
    }

    private static void produce(OrderEvent... events) throws IOException {
        for (OrderEvent event : events) {
            TestInfrastructure.get().produce(EventCodec.seal(event, new JsonFormat()));
        }
    }

    private Envelope envelope(String name, int version, String body) {
        return Envelope.of("x", restaurant.id(), name, orderId, Instant.now(), "application/json", body.getBytes(UTF_8))
                .with(Envelope.ORDER_VERSION, Integer.toString(version));
    }

    private void discard(String consumer, JsonNode deadLetter) {
        restaurant
                .http()
                .post("/api/v1/dead-letters/" + consumer + "/" + deadLetter.path("id") + "/discard", "")
                .ok();
    }

    /** Waits until this order's dead letters and parked events are in these states, and returns them. */
    private List<JsonNode> deadLetters(String consumer, String... states) {
        Supplier<List<JsonNode>> ours = () -> restaurant
                .http()
                .get("/api/v1/dead-letters/" + consumer)
                .ok()
                .path("deadLetters")
                .valueStream()
                .filter(deadLetter -> deadLetter.path("orderId").asString("").equals(orderId))
                .toList();
        eventually(() -> assertThat(ours.get())
                .map(deadLetter -> deadLetter.path("state").asString())
                .containsExactly(states));
        return ours.get();
    }
}
