package orderup.system.orders;

import static orderup.testkit.Eventually.eventually;
import static orderup.testkit.RestaurantClient.at;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import orderup.contracts.Envelope;
import orderup.contracts.Topics;
import orderup.messaging.topics.ConsumedRecord;
import orderup.system.AllServices;
import orderup.testkit.Http.Reply;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestInfrastructure;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Whatever is asked of it, the kitchen, the board and the ledger end up with the same orders. */
class AgreementIT {
    private static final List<String> ORDER_STEPS =
            List.of("cook", "cook", "serve", "serve", "recall", "fire", "rush", "acknowledge");
    private static final List<String> ITEM_STEPS = List.of("start", "cook", "serve", "recall", "void", "acknowledge");

    private final RestaurantClient till = AllServices.newRestaurant();
    private final List<JsonNode> orders = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void afterRandomCommandsAllThreeAgree(long seed) {
        var random = new Random(seed);
        for (int i = 0; i < 300; i++) {
            if (orders.isEmpty() || random.nextInt(15) == 0) {
                orders.add(till.place(item(random), item(random)));
            } else {
                int which = random.nextInt(orders.size());
                Reply reply = command(random, orders.get(which));
                assertThat(reply.status()).as(reply.text()).isIn(200, 409);
                if (reply.status() == 200) {
                    orders.set(which, reply.json());
                }
            }
        }

        assertThat(orders).map(order -> order.path("status").asString()).contains("open", "served");
        assertAgreement();
        // The same records once more change nothing.
        TestInfrastructure.get()
                .produce(TestInfrastructure.get().records(Topics.ORDERS, till.id()).stream()
                        .map(ConsumedRecord::envelope)
                        .toArray(Envelope[]::new));
        IntStream.range(0, 24).forEach(n -> orders.add(till.place(item(random))));
        assertAgreement();
    }

    private void assertAgreement() {
        for (JsonNode order : orders) {
            assertThat(till.get(at(order)).ok()).isEqualTo(order);
            JsonNode recorded = till.recorded(order);
            assertThat(recorded.path("events")).hasSize(order.path("version").asInt());
            assertThat(bare(recorded)).isEqualTo(order);
        }
        List<JsonNode> shown = orders.stream()
                .filter(order ->
                        Set.of("open", "ready").contains(order.path("status").asString())
                                || order.findValues("alerts").toString().contains("voided"))
                .toList();
        eventually(() ->
                assertThat(till.board().valueStream().map(AgreementIT::bare)).containsExactlyElementsOf(shown));
        List<JsonNode> sold = orders.stream()
                .flatMap(order -> order.path("items").valueStream())
                .filter(item -> !item.path("status").asString().equals("voided"))
                .toList();
        assertThat(new BigDecimal(till.summary().path("revenue").asString())).isEqualTo(sum(sold, "amount"));
        assertThat(till.summary().path("items").decimalValue()).isEqualByComparingTo(sum(sold, "quantity"));
        assertThat(TestInfrastructure.get()
                        .db()
                        .sql("SELECT sum(amount) FROM ledger.items WHERE restaurant = ? AND status <> 'voided'")
                        .param(till.id())
                        .query(BigDecimal.class)
                        .single())
                .isEqualTo(sum(sold, "amount"));
    }

    private Reply command(Random random, JsonNode order) {
        String line = at(order, random.nextInt(order.path("items").size()));
        return switch (random.nextInt(24)) {
            case 20 ->
                till.patch(line, "{'allergens':['nuts " + random.nextInt(2) + "'],'seat':" + random.nextInt(3) + "}");
            case 21 -> till.patch(at(order), "{'allergies':[{'seat':" + random.nextInt(3) + ",'allergens':['milk']}]}");
            case 22, 23 ->
                till.post(
                        line + "/cook",
                        "{'seen':" + (1 + random.nextInt(order.path("version").asInt())) + "}");
            case 0 -> till.post(at(order) + "/items", "{'items':[" + item(random) + "]}");
            case 1 -> till.patch(at(order), "{'table':'" + random.nextInt(9) + "'}");
            case 2 -> till.patch(line, "{'quantity':" + (1 + random.nextInt(3)) + ",'note':'no onion'}");
            case 3 -> till.post(line + "/void", "{'quantity':1}");
            case 4 -> till.post(at(order) + (random.nextInt(3) == 0 ? "/cancel" : "/cook"), "");
            case 5, 6, 7, 8, 9 -> till.post(line + "/" + ITEM_STEPS.get(random.nextInt(ITEM_STEPS.size())), "");
            default -> till.post(at(order) + "/" + ORDER_STEPS.get(random.nextInt(ORDER_STEPS.size())), "");
        };
    }

    private static String item(Random random) {
        return "{'name':'Dish %d','quantity':%s,'unitPrice':'%d.99','hold':%b}"
                .formatted(
                        random.nextInt(5),
                        List.of("1", "3", "0.375").get(random.nextInt(3)),
                        random.nextInt(20),
                        random.nextInt(6) == 0);
    }

    private static JsonNode bare(JsonNode order) {
        return ((ObjectNode) order.deepCopy()).without(List.of("events", "flagged"));
    }

    private static BigDecimal sum(List<JsonNode> items, String field) {
        return items.stream()
                .map(item -> new BigDecimal(item.path(field).asString()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
