package orderup.system.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orderup.testkit.RestaurantClient.at;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.cloudevents.CloudEvent;
import io.cloudevents.kafka.CloudEventDeserializer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import orderup.contracts.EventCodec;
import orderup.contracts.Topics;
import orderup.contracts.format.Json;
import orderup.messaging.topics.ConsumedRecord;
import orderup.system.AllServices;
import orderup.system.releases.OrderScenario;
import orderup.testkit.Prerequisites;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestInfrastructure;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Reads the kitchen's events with programs and libraries that have none of Order Up's code. */
class ThirdPartyReadersIT {
    private static RestaurantClient restaurant;
    private static List<ConsumerRecord<byte[], byte[]>> records;

    @BeforeAll
    static void anOrderGoesThroughManySteps() {
        restaurant = AllServices.newRestaurant();
        JsonNode order = restaurant.place(
                "{'name':'New Bacon-ings','quantity':2,'unitPrice':5.95,'allergens':['egg'],'modifiers':['rare']}");
        restaurant.step(order, "start", "");
        restaurant.patch(at(order, 0), "{'note':'no onion'}").ok();
        restaurant.step(order, "acknowledge", "");
        restaurant.step(order, "cook", "{'by':'Bob'}");
        restaurant.step(order, "serve", "");
        restaurant.step(order, "recall", "");
        restaurant.step(order, "items", "{'items':[{'name':'Pie','quantity':1,'hold':true}]}");
        restaurant.step(order, "fire", "");
        restaurant.step(order, "rush", "");
        restaurant.patch(at(order), "{'guest':'Teddy'}").ok();
        restaurant.post(at(order, 0) + "/void", "{'quantity':1}").ok();
        restaurant.recorded(restaurant.step(order, "cancel", ""));
        records = TestInfrastructure.get().records(Topics.ORDERS, restaurant.id());
    }

    @Test
    void eachEventFitsItsPublishedSchema() {
        RestaurantClient played = AllServices.newRestaurant();
        Map<String, JsonNode> lastAnswers = new HashMap<>();
        OrderScenario.play(played)
                .forEach(order -> lastAnswers.put(order.path("id").asString(), order));
        lastAnswers.values().forEach(played::recorded);
        var everyKind = TestInfrastructure.get().records(Topics.ORDERS, played.id());

        assertThat(everyKind)
                .map(record -> ConsumedRecord.envelope(record).eventName())
                .hasSameElementsAs(EventCodec.types().keySet());
        everyKind.forEach(record -> assertFits(ConsumedRecord.envelope(record).eventName(), record.value()));
        assertFits(
                "Restaurant",
                TestInfrastructure.get()
                        .records(Topics.RESTAURANTS, restaurant.id())
                        .get(0)
                        .value());
    }

    @Test
    void theCloudEventsSdkReadsThem() {
        try (var sdk = new CloudEventDeserializer()) {
            List<CloudEvent> events = records.stream()
                    .map(record -> sdk.deserialize(record.topic(), record.headers(), record.value()))
                    .toList();

            assertThat(events).map(CloudEvent::getId).doesNotHaveDuplicates();
            assertThat(events)
                    .map(event -> event.getExtension("orderversion"))
                    .containsExactlyElementsOf(IntStream.rangeClosed(1, 13)
                            .mapToObj(Integer::toString)
                            .toList());
            assertThat(events).allSatisfy(event -> {
                JsonNode data = Json.MAPPER.readTree(event.getData().toBytes());
                assertThat(event.getSource()).hasToString("/restaurants/" + restaurant.id());
                assertThat(event.getSubject()).isEqualTo(data.path("orderId").asString());
                assertThat(event.getTime().toInstant())
                        .hasToString(data.path("at").asString());
                assertThat(event.getDataContentType()).isEqualTo("application/json");
            });
        }
    }

    @Test
    void kcatShowsBurgerCooked() throws Exception {
        Process kcat = new ProcessBuilder(
                        Prerequisites.program("kcat"),
                        "-C",
                        "-e",
                        "-q",
                        "-b",
                        TestInfrastructure.get().kafka(),
                        "-t",
                        Topics.ORDERS,
                        "-f",
                        "%h %s\\n")
                .start();

        assertThat(new String(kcat.getInputStream().readAllBytes(), UTF_8).lines())
                .filteredOn(line -> line.contains(restaurant.id()) && line.contains("ce_type=orderup.BurgerCooked"))
                .singleElement()
                .asString()
                .contains("ce_specversion=1.0", "\"orderNumber\":1,\"version\":5,")
                .endsWith("\"item\":\"New Bacon-ings\",\"quantity\":2,\"table\":\"4\",\"cook\":\"Bob\"}");
    }

    private static void assertFits(String name, byte[] body) {
        var schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(Topics.class.getResourceAsStream("schemas/" + name + ".json"));
        assertThat(schema.validate(new String(body, UTF_8), InputFormat.JSON))
                .as(name)
                .isEmpty();
    }
}
