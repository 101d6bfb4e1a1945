package orderup.kitchen.outbox;

import static orderup.testkit.Eventually.eventually;
import static orderup.testkit.RestaurantClient.BURGER;
import static orderup.testkit.RestaurantClient.at;
import static org.assertj.core.api.Assertions.assertThat;

import orderup.contracts.Topics;
import orderup.kitchen.TestKitchen;
import orderup.messaging.topics.ConsumedRecord;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestInfrastructure;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class OutboxRelayIT {
    private final RestaurantClient till = TestKitchen.newRestaurant();

    @Test
    void anOrdersEventsReachKafkaInSequenceAndARefusedCommandAddsNone() {
        JsonNode order = till.place(BURGER);
        assertThat(till.post(at(order) + "/serve", "").status()).isEqualTo(409);
        till.step(order, "cook", "");
        till.step(order, "serve", "");

        eventually(() -> assertThat(TestInfrastructure.get().records(Topics.ORDERS, till.id()))
                .map(ConsumedRecord::envelope)
                .map(envelope -> envelope.version() + " " + envelope.eventName())
                .containsExactly("1 OrderPlaced", "2 BurgerCooked", "3 ItemServed"));
    }
}
