package orderup.system.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orderup.testkit.Eventually.eventually;
import static orderup.testkit.RestaurantClient.BURGER;
import static orderup.testkit.RestaurantClient.each;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.function.Supplier;
import orderup.contracts.Envelope;
import orderup.contracts.EventCodec;
import orderup.contracts.OrderEvent;
import orderup.contracts.OrderEvent.BurgerCooked;
import orderup.contracts.OrderEvent.OrderChanged;
import orderup.contracts.format.JsonFormat;
import orderup.system.AllServices;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestInfrastructure;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class DeadLettersIT {
    private static final String LEDGER = "/api/v1/dead-letters/ledger";

    private final RestaurantClient till = AllServices.newRestaurant();
    private final JsonNode order = till.recorded(till.place(BURGER));
    private final String orderId = order.path("id").asString();

    @Test
    void garbageThatClaimedAVersionDoesNotCostTheRealEvent() {
        TestInfrastructure.get().produce(envelope("BurgerCooked", 2, "not \0 json"));
        JsonNode dead = letters("ledger", "dead").get(0);
        JsonNode cooked = till.step(order, "cook", "");
        letters("ledger", "dead", "parked");

        JsonNode kept = till.http().get(LEDGER + "/" + dead.path("id")).ok();
        assertThat(Base64.getDecoder().decode(kept.path("body").asString()))
                .asString(UTF_8)
                .isEqualTo("not \0 json");
        assertThat(kept.path("headers").path("ce_type").asString()).isEqualTo("orderup.BurgerCooked");
        discard("ledger", dead);
        discard("server", letters("server", "dead", "parked").get(0));

        assertThat(till.recorded(cooked).path("status").asString()).isEqualTo("ready");
        eventually(() -> assertThat(each(till.board(), "status")).containsExactly("ready"));
    }

    @Test
    void anEventThatTheDatabaseCannotStoreIsSteppedOverOnceDiscarded() throws IOException {
        produce(
                new OrderChanged(till.id(), orderId, 1, 2, Instant.now(), "4\0", null, null, null, "a till"),
                cooked(3));

        JsonNode dead = letters("ledger", "dead", "parked").get(0);
        assertThat(dead.path("reason").asString()).contains("cannot store");
        discard("ledger", dead);

        assertThat(each(history().path("events"), "version")).containsExactly("1", "3");
    }

    @Test
    void anEventThatComesEarlyWaitsForAnUnknownOneBeforeIt() throws IOException {
        produce(cooked(3));
        letters("ledger", "parked");

        TestInfrastructure.get().produce(envelope("TableWiped", 2, "{}"));

        letters("ledger");
        assertThat(each(history().path("events"), "type")).containsExactly("OrderPlaced", "unknown", "BurgerCooked");
        eventually(() -> assertThat(each(till.board(), "version")).containsExactly("3"));
    }

    @Test
    void aDatabaseThatRefusesWritesMakesNoDeadLetter() {
        JdbcClient db = TestInfrastructure.get().db();
        db.sql("CREATE SEQUENCE public.refusals").update();
        db.sql("ALTER TABLE ledger.journal ADD CONSTRAINT refuse CHECK (nextval('public.refusals') < 0) NOT VALID")
                .update();
        JsonNode cooked = till.step(order, "cook", "");
        try {
            eventually(() -> assertThat(db.sql("SELECT last_value FROM public.refusals")
                            .query(Long.class)
                            .single())
                    .isGreaterThan(2));
        } finally {
            db.sql("DROP SEQUENCE public.refusals CASCADE").update();
        }

        till.recorded(cooked);
        letters("ledger");
    }

    private BurgerCooked cooked(int version) {
        return new BurgerCooked(
                till.id(),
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
        return Envelope.of("x", till.id(), name, orderId, Instant.now(), "application/json", body.getBytes(UTF_8))
                .with(Envelope.ORDER_VERSION, Integer.toString(version));
    }

    private JsonNode history() {
        return till.get("/history/" + orderId).ok();
    }

    private void discard(String consumer, JsonNode letter) {
        till.http()
                .post("/api/v1/dead-letters/" + consumer + "/" + letter.path("id") + "/discard", "")
                .ok();
    }

    /** This order's letters, once they are in these states. */
    private List<JsonNode> letters(String consumer, String... states) {
        Supplier<List<JsonNode>> ours = () -> till.http()
                .get("/api/v1/dead-letters/" + consumer)
                .ok()
                .path("deadLetters")
                .valueStream()
                .filter(letter -> letter.path("orderId").asString("").equals(orderId))
                .toList();
        eventually(() -> assertThat(ours.get())
                .map(letter -> letter.path("state").asString())
                .containsExactly(states));
        return ours.get();
    }
}
