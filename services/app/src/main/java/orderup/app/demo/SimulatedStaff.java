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
 * Simulates one restaurant's cook and waiters. Every second they read the board and act on what it shows. They remember
 * nothing about orders, so a visitor can bump a ticket without disturbing them.
 */
final class SimulatedStaff {
    private static final int ORDERS_AT_OPENING = 7;
    private static final int MAX_OPEN_ORDERS = 16;
    private static final int SECONDS_PER_WAVE = 240;

    private final DemoRestaurant restaurant;
    private final ApiClient cook;
    private final Map<String, ApiClient> waiters = new HashMap<>();
    private final Consumer<String> output;
    private final Random random = new Random();
    private final RandomOrders randomOrders;
    private int seconds;

    SimulatedStaff(DemoRestaurant restaurant, DemoAccounts accounts, String url, Consumer<String> output) {
        this.restaurant = restaurant;
        this.output = output;
        this.randomOrders = new RandomOrders(restaurant, random);
        this.cook = new ApiClient(
                url,
                accounts.hire(restaurant.id(), restaurant.cook(), "", Role.COOK).token());
        restaurant
                .waiters()
                .forEach(name -> waiters.put(
                        name,
                        new ApiClient(
                                url,
                                accounts.hire(restaurant.id(), name, "", Role.SERVER)
                                        .token())));
        IntStream.range(0, ORDERS_AT_OPENING).forEach(n -> placeOrder());
    }

    void actForOneSecond() {
        JsonNode board = cook.get(restaurant.path() + "/board");
        Instant now = Instant.parse(board.path("now").asString());
        List<Order> orders = board.path("orders")
                .valueStream()
                .map(order -> Json.MAPPER.treeToValue(order, Order.class))
                .sorted(Comparator.comparing(order -> !order.rush()))
                .toList();
        // Guests come in waves, so that the queue grows and shrinks.
        double arrivals = 0.085 + 0.06 * Math.sin(2 * Math.PI * ++seconds / SECONDS_PER_WAVE);
        if (orders.size() < 3 || (orders.size() < MAX_OPEN_ORDERS && random.nextDouble() < arrivals)) {
            placeOrder();
        }
        restaurant.stations().forEach(station -> cookAt(station, orders, now));
        orders.forEach(order -> waitOn(order, now));
    }

    /** The ledger's quoted wait, with figures on how accurate its quotes have been. */
    JsonNode quotedWait() {
        return cook.get(restaurant.path() + "/wait");
    }

    private void placeOrder() {
        postUnlessConflict(anyWaiter(), "/orders", randomOrders.next());
    }

    /** A station works on its oldest ticket, and takes a few seconds for each line. */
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
            if (cooking.stream().allMatch(item -> isOlderThan(item.startedAt(), 3 + 3L * cooking.size(), now))) {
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
            maybeChangeOrder(order, randomOrders.any(underWay));
        } else if (cooked.isEmpty()) {
            step(anyWaiter(), order, "fire", lines(order, item -> item.status() == ItemStatus.HELD));
        } else if (cooked.stream().allMatch(item -> isOlderThan(item.cookedAt(), 6, now))) {
            String waiter = randomOrders.any(restaurant.waiters());
            if (step(Objects.requireNonNull(waiters.get(waiter)), order, "serve", cooked)) {
                cooked.forEach(item -> output.accept(restaurant.name() + ": " + waiter + " is serving the "
                        + item.name() + " cooked by " + item.cook()));
            }
        }
    }

    /** Occasionally rushes the order, voids a line or adds lines. */
    private void maybeChangeOrder(Order order, Item item) {
        switch (random.nextInt(900)) {
            case 0 -> postUnlessConflict(anyWaiter(), "/orders/" + order.id() + "/rush", Map.of());
            case 1 ->
                postUnlessConflict(
                        anyWaiter(),
                        "/orders/" + order.id() + "/items/" + item.id() + "/void",
                        Map.of("reason", "Changed their mind"));
            case 2 ->
                postUnlessConflict(
                        anyWaiter(),
                        "/orders/" + order.id() + "/items",
                        Map.of("items", randomOrders.next().getOrDefault("items", List.of())));
            default -> {}
        }
    }

    private boolean step(ApiClient who, Order order, String step, List<Item> items) {
        return !items.isEmpty()
                && postUnlessConflict(
                        who,
                        "/orders/" + order.id() + "/" + step,
                        Map.of("itemIds", items.stream().map(Item::id).toList()));
    }

    /** Returns false on a conflict, which means that a visitor has taken the step first or has 86'd the dish. */
    private boolean postUnlessConflict(ApiClient who, String path, Object body) {
        try {
            who.post(restaurant.path() + path, body);
            return true;
        } catch (HttpRefusal refusal) {
            if (refusal.status() != 409) {
                throw refusal;
            }
            return false;
        }
    }

    private ApiClient anyWaiter() {
        return randomOrders.any(List.copyOf(waiters.values()));
    }

    private static List<Item> lines(Order order, Predicate<Item> which) {
        return order.items().stream().filter(which).toList();
    }

    private static boolean isOlderThan(@Nullable Instant then, long seconds, Instant now) {
        return then != null && then.plusSeconds(seconds).isBefore(now);
    }
}
