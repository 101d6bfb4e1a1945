package orderup.app.demo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import tools.jackson.databind.JsonNode;

/** Generates random orders from a demo restaurant's menu. */
final class RandomOrders {
    private static final List<String> NOTES = List.of("well done", "cut in half", "sauce on the side", "no salt");
    private static final List<String> ALLERGIES = List.of("peanuts", "shellfish", "soy", "milk");
    private static final List<String> WAYS_OUT = List.of("To go", "To go", "Delivery");
    private static final List<String> REGULARS = List.of("Teddy", "Mort", "Marshmallow", "Mr. Fischoeder");

    private final DemoRestaurant restaurant;
    private final Random random;

    RandomOrders(DemoRestaurant restaurant, Random random) {
        this.restaurant = restaurant;
        this.random = random;
    }

    Map<String, Object> next() {
        List<Object> items = new ArrayList<>(List.of(line(
                random.nextInt(4) == 0
                        ? restaurant.special()
                        : restaurant.menu().get(random.nextInt(3)))));
        for (int more = random.nextInt(3); more > 0; more--) {
            items.add(line(any(restaurant.menu())));
        }
        return random.nextInt(4) == 0
                ? Map.of("guest", any(REGULARS), "diningOption", any(WAYS_OUT), "items", items)
                : Map.of("table", Integer.toString(1 + random.nextInt(12)), "items", items);
    }

    private Map<String, Object> line(JsonNode dish) {
        Map<String, Object> line = new HashMap<>(Map.of(
                "name", dish.path("name"),
                "quantity", random.nextInt(4) == 0 ? 2 : 1,
                "allergens", random.nextInt(12) == 0 ? List.of(any(ALLERGIES)) : List.of()));
        if (dish.has("modifiers") && random.nextBoolean()) {
            line.put(
                    "modifiers",
                    List.of(any(dish.path("modifiers").valueStream().toList())));
        }
        if (dish.has("modifiers") && random.nextInt(6) == 0) {
            line.put("note", any(NOTES));
        }
        if (dish.path("category").asString("").equals("Desserts")) {
            line.putAll(Map.of("course", 2, "hold", true));
        }
        return line;
    }

    <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
