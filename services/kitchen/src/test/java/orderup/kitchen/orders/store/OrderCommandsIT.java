package orderup.kitchen.orders.store;

import static orderup.testkit.RestaurantClient.BURGER;
import static orderup.testkit.RestaurantClient.at;
import static orderup.testkit.RestaurantClient.each;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import orderup.kitchen.TestKitchen;
import orderup.testkit.Concurrently;
import orderup.testkit.RestaurantClient;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class OrderCommandsIT {
    private final RestaurantClient till = TestKitchen.newRestaurant();

    @Test
    void twoWaitersAddingToOneTableBothGetTheirItems() {
        JsonNode order = till.place(BURGER);

        Concurrently.times(
                6,
                n -> till.post(at(order) + "/items", "{'items':[{'name':'Fries " + n + "','quantity':1}]}")
                        .ok());

        assertThat(each(till.get(at(order)).ok().path("items"), "name"))
                .containsExactlyInAnyOrder(
                        "New Bacon-ings", "Fries 0", "Fries 1", "Fries 2", "Fries 3", "Fries 4", "Fries 5");
    }

    @Test
    void tillsOrderingAtOnceNeverShareANumber() {
        List<Integer> numbers =
                Concurrently.times(24, n -> till.place(BURGER).path("number").asInt());

        assertThat(numbers)
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.rangeClosed(1, 24).boxed().toList());
    }
}
