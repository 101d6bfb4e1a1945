package orderup.app.demo;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import orderup.app.client.ApiClient;
import orderup.contracts.Item;
import orderup.contracts.ItemStatus;
import orderup.contracts.Order;
import orderup.contracts.format.Json;
import orderup.staff.DemoAccounts;
import orderup.web.access.Role;
import orderup.web.problems.HttpRefusal;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * One restaurant's staff at work. Each second they look at the board and act on what is there, so a visitor who bumps
 * a ticket only saves them the trouble.
 */
final class SimulatedStaff {
    private static final int ORDERS_AT_OPENING = 7;
    private static final int MOST_ORDERS = 16;
    private static final int SECONDS_PER_WAVE = 240;

    private final DemoRestaurant diner;
    private final ApiClient cook;
    private final Map<String, ApiClient> servers = new HashMap<>();
    private final Consumer<String> say;
    private final Random random = new Random();
    private final RandomOrders guests;
    private int seconds;

    SimulatedStaff(DemoRestaurant diner, DemoAccounts cast, String url, Consumer<String> say) {
        this.diner = diner;
        this.say = say;
        this.guests = new RandomOrders(diner, random);
        this.cook = new ApiClient(
                url, cast.hire(diner.id(), diner.cook(), "", Role.COOK).token());
        diner.servers()
                .forEach(name -> servers.put(
                        name,
                        new ApiClient(
                                url,
                                cast.hire(diner.id(), name, "", Role.SERVER).token())));
        IntStream.range(0, ORDERS_AT_OPENING).forEach(n -> take());
    }

    void work() {
        JsonNode board = cook.get(diner.path() + "/board");
        Instant now = Instant.parse(board.path("now").asString());
        List<Order> orders = board.path("orders")
                .valueStream()
                .map(order -> Json.MAPPER.treeToValue(order, Order.class))
                .sorted(Comparator.comparing(order -> !order.rush()))
                .toList();
        // Guests come in waves, so that the queue grows and shrinks.
        double arrivals = 0.085 + 0.06 * Math.sin(2 * Math.PI * ++seconds / SECONDS_PER_WAVE);
        if (orders.size() < 3 || (orders.size() < MOST_ORDERS && random.nextDouble() < arrivals)) {
            take();
        }
        diner.stations().forEach(station -> cookAt(station, orders, now));
        orders.forEach(order -> waitOn(order, now));
    }

    /** What the ledger says of its quotes so far. */
    JsonNode quotes() {
        return cook.get(diner.path() + "/wait");
    }

    private void take() {
        attempt(anyServer(), "/orders", guests.order());
    }

    /** A station works on its oldest ticket, for a few seconds a line. */
    private void cookAt(String station, List<Order> orders, Instant now) {
        for (Order order : orders) {
            List<Item> here = lines(order, item -> item.station().equals(station));
            List<Item> unseen = here.stream()
                    .filter(item -> !item.alerts().isEmpty() && item.status() != ItemStatus.HELD)
                    .toList();
            List<Item> queued = here.stream()
                    .filter(item -> item.status() == ItemStatus.QUEUED)
                    .toList();
            List<Item> cooking = here.stream()
                    .filter(item -> item.status() == ItemStatus.COOKING)
                    .toList();
            step(cook, order, "acknowledge", unseen);
            step(cook, order, "start", queued);
            if (cooking.stream().allMatch(item -> older(item.startedAt(), 3 + 3L * cooking.size(), now))) {
                step(cook, order, "cook", cooking);
            }
            if (!queued.isEmpty() || !cooking.isEmpty()) {
                return;
            }
        }
    }

    private void waitOn(Order order, Instant now) {
        List<Item> underWay =
                lines(order, item -> item.status() == ItemStatus.QUEUED || item.status() == ItemStatus.COOKING);
        List<Item> cooked = lines(order, item -> item.status() == ItemStatus.COOKED);
        if (!underWay.isEmpty()) {
            meddle(order, guests.any(underWay));
        } else if (cooked.isEmpty()) {
            step(anyServer(), order, "fire", lines(order, item -> item.status() == ItemStatus.HELD));
        } else if (cooked.stream().allMatch(item -> older(item.cookedAt(), 6, now))) {
            String server = guests.any(diner.servers());
            if (step(Objects.requireNonNull(servers.get(server)), order, "serve", cooked)) {
                cooked.forEach(item -> say.accept(
                        diner.name() + ": " + server + " is serving the " + item.name() + " cooked by " + item.cook()));
            }
        }
    }

    /** Now and then, a table is in a hurry or changes its mind. */
    private void meddle(Order order, Item item) {
        switch (random.nextInt(900)) {
            case 0 -> attempt(anyServer(), "/orders/" + order.id() + "/rush", Map.of());
            case 1 ->
                attempt(
                        anyServer(),
                        "/orders/" + order.id() + "/items/" + item.id() + "/void",
                        Map.of("reason", "Changed their mind"));
            case 2 ->
                attempt(
                        anyServer(),
                        "/orders/" + order.id() + "/items",
                        Map.of("items", guests.order().getOrDefault("items", List.of())));
            default -> {}
        }
    }

    private boolean step(ApiClient who, Order order, String step, List<Item> items) {
        return !items.isEmpty()
                && attempt(
                        who,
                        "/orders/" + order.id() + "/" + step,
                        Map.of("itemIds", items.stream().map(Item::id).toList()));
    }

    /** A conflict means that a visitor got there first, or has 86'd the dish. */
    private boolean attempt(ApiClient who, String path, Object body) {
        try {
            who.post(diner.path() + path, body);
            return true;
        } catch (HttpRefusal refusal) {
            if (refusal.status() != 409) {
                throw refusal;
            }
            return false;
        }
    }

    private ApiClient anyServer() {
        return guests.any(List.copyOf(servers.values()));
    }

    private static List<Item> lines(Order order, Predicate<Item> which) {
        return order.items().stream().filter(which).toList();
    }

    private static boolean older(@Nullable Instant then, long seconds, Instant now) {
        return then != null && then.plusSeconds(seconds).isBefore(now);
    }
}
