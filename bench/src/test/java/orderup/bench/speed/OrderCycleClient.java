package orderup.bench.speed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** One client's commands, over and over: place an order of two lines, cook each, and serve the order. */
final class OrderCycleClient implements AutoCloseable {
    static final String ORDER = """
            {"table":"4","guest":"Teddy","diningOption":"dine-in","items":[\
            {"name":"New Bacon-ings","quantity":2,"modifiers":["no onion"],"note":"well done"},{"name":"Fries","quantity":1}]}""";
    /** For each order: placed, two lines cooked, and two served. */
    static final int EVENTS = 5;

    private static final Pattern ID = Pattern.compile("\"id\":\"([^\"]+)");

    final List<String> orders = new ArrayList<>();
    private final RawHttpConnection wire;
    private final String path;
    private int step;
    private List<String> ids = List.of();

    OrderCycleClient(SystemUnderTest site, int n) throws IOException {
        wire = site.connect();
        path = SystemUnderTest.path(n) + "/orders";
    }

    /** The order's id, and then those of its lines. */
    static List<String> ids(String order) {
        return ID.matcher(order).results().map(id -> id.group(1)).toList();
    }

    /** The order and version of the event that the next command causes, if that is to cook. */
    Optional<String> nextBump() {
        return step == 1 || step == 2 ? Optional.of(order() + "/" + (step + 1)) : Optional.empty();
    }

    void send() throws IOException {
        switch (step) {
            case 0 -> {
                ids = ids(wire.post(path, ORDER));
                orders.add(ids.get(0));
            }
            case 1, 2 -> wire.post(path + "/" + order() + "/items/" + ids.get(step) + "/cook", "{\"by\":\"Bob\"}");
            default -> wire.post(path + "/" + order() + "/serve", "{\"by\":\"Tina\"}");
        }
        step = (step + 1) % 4;
    }

    boolean midOrder() {
        return step != 0;
    }

    String order() {
        return orders.get(orders.size() - 1);
    }

    @Override
    public void close() throws IOException {
        wire.close();
    }
}
