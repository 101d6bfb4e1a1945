package orderup.system.monitoring;

import static orderup.testkit.Eventually.eventually;
import static orderup.testkit.RestaurantClient.BURGER;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.UUID;
import orderup.contracts.Topics;
import orderup.messaging.topics.ConsumedRecord;
import orderup.system.AllServices;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestInfrastructure;
import orderup.testkit.WebhookReceiver;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class TraceIT {
    private static final String TRACE = "00-" + UUID.randomUUID().toString().replace("-", "") + "-00f067aa0ba902b7-01";
    private static final String ORDER = "{'items':[" + BURGER + "]}";

    private final RestaurantClient restaurant = AllServices.newRestaurant();

    @Test
    void aRequestsTraceReachesKafkaTheConsumersLogsAndAWebhook() {
        try (var receiver = new WebhookReceiver()) {
            restaurant.post("/webhooks", "{'url':'" + receiver.url() + "'}").ok();
            JsonNode order =
                    restaurant.post("/orders", ORDER, "traceparent", TRACE).ok();
            restaurant.recorded(restaurant.step(order, "cook", ""));

            assertThat(tracesOnTopic()).containsExactly(TRACE, null);
            eventually(() -> assertThat(
                            Files.readAllLines(AllServices.get().data().resolve("logs/orderup.log")))
                    .filteredOn(line -> line.contains(TRACE)
                            && line.contains(order.path("id").asString()))
                    .map(line -> line.replaceFirst(".* The (\\S+ \\w+) OrderPlaced.*", "$1"))
                    .contains("kitchen published", "server received", "ledger received", "server-webhooks received"));
            eventually(() -> assertThat(receiver.calls())
                    .map(call -> call.header("traceparent"))
                    .containsExactly(TRACE, null));
        }
    }

    @Test
    void aMalformedTraceIsIgnored() {
        List<String> malformed = List.of(
                "hello", TRACE + "-more", "ff" + TRACE.substring(2), "00-" + "0".repeat(32) + "-00f067aa0ba902b7-01");

        malformed.forEach(trace -> restaurant.recorded(
                restaurant.post("/orders", ORDER, "traceparent", trace).ok()));

        assertThat(tracesOnTopic()).hasSameSizeAs(malformed).containsOnlyNulls();
    }

    private List<String> tracesOnTopic() {
        return TestInfrastructure.get().records(Topics.ORDERS, restaurant.id()).stream()
                .map(record -> ConsumedRecord.envelope(record).headers().get("traceparent"))
                .toList();
    }
}
