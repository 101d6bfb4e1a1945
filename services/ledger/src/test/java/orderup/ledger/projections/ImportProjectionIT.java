package orderup.ledger.projections;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orderup.ledger.TestLedger.KITCHEN;
import static orderup.ledger.TestLedger.SERVICE;
import static orderup.ledger.TestLedger.importSales;
import static orderup.ledger.TestLedger.sale;
import static orderup.ledger.TestLedger.sold;
import static orderup.ledger.TestLedger.withdraw;
import static orderup.testkit.Eventually.eventually;
import static orderup.testkit.RestaurantClient.totals;
import static orderup.testkit.service.StandInKitchen.burger;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import orderup.contracts.OrderEvent.OrderPlaced;
import orderup.contracts.Sale;
import orderup.contracts.Topics;
import orderup.ledger.TestLedger;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestInfrastructure;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ImportProjectionIT {
    private static final LocalDate DAY = LocalDate.of(2026, 3, 8);

    private final RestaurantClient restaurant = TestLedger.newRestaurant();

    @Test
    void aCorrectedFileReplacesItsOrders() {
        importSales(restaurant, burgerFor("6.00"));
        String corrected = importSales(restaurant, burgerFor("7.00"));
        assertThat(totals(restaurant.summary())).isEqualTo("1 1 7.00");

        withdraw(restaurant, corrected);
        assertThat(totals(restaurant.summary())).isEqualTo("1 1 6.00");
    }

    @Test
    void anOrderThatCameInLiveIsNotCountedAgainWhicheverWasFirst() {
        placeLive("A");
        importSales(
                restaurant,
                sale("A", DAY, null, sold("Burger", 1, "100.00")),
                sale("B", DAY, null, sold("Burger", 1, "200.00")),
                sale("C", DAY, null, sold("Tea", 1, "2.00")));
        assertThat(totals(restaurant.summary())).isEqualTo("3 3 207.95");

        placeLive("B");
        assertThat(totals(restaurant.summary())).isEqualTo("3 3 13.90");
    }

    @Test
    void aRecordThatCannotBeReadIsSetAsideAndHoldsUpNoOther() throws Exception {
        try (var producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", TestInfrastructure.get().kafka()),
                new ByteArraySerializer(),
                new ByteArraySerializer())) {
            var record = new ProducerRecord<>(Topics.IMPORTS, restaurant.id().getBytes(UTF_8), "{".getBytes(UTF_8));
            record.headers()
                    .add("ce_type", "orderup.OrderImported".getBytes(UTF_8))
                    .add("content-type", "application/json".getBytes(UTF_8));
            producer.send(record).get();
        }
        importSales(restaurant, burgerFor("6.00"));
        String deadLetters = "/api/v1/dead-letters/ledger";
        Supplier<List<JsonNode>> ours = () -> SERVICE.admin()
                .get(deadLetters)
                .ok()
                .path("deadLetters")
                .valueStream()
                .filter(deadLetter -> deadLetter.path("key").asString().equals(restaurant.id()))
                .toList();
        eventually(() -> assertThat(ours.get()).hasSize(1));
        String deadLetter = deadLetters + "/" + ours.get().get(0).path("id");
        assertThat(SERVICE.admin().post(deadLetter + "/retry", "").ok().toString())
                .contains("\"dead\"", "Not a valid OrderImported");
        assertThat(SERVICE.admin()
                        .post(deadLetter + "/discard", "")
                        .ok()
                        .path("state")
                        .asString())
                .isEqualTo("discarded");
    }

    private static Sale burgerFor(String amount) {
        return sale("1", DAY, Instant.parse("2026-03-08T16:00:00Z"), sold("Burger", 1, amount));
    }

    private void placeLive(String reference) {
        var placed = new OrderPlaced(
                restaurant.id(),
                UUID.randomUUID().toString(),
                1,
                1,
                Instant.now(),
                DAY,
                "USD",
                reference,
                null,
                null,
                null,
                null,
                List.of(burger()),
                "Linda");
        TestLedger.recorded(KITCHEN.apply(null, placed));
    }
}
