package orderup.server.board;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import orderup.contracts.Order;
import orderup.contracts.OrderEvent;
import orderup.messaging.inbox.ApplyFailure;
import orderup.messaging.inbox.DecodedEvent;
import orderup.messaging.inbox.ProjectedOrder;
import orderup.messaging.inbox.Projection;
import orderup.server.stream.ScreenStream;
import orderup.server.stream.ScreenStreams;
import org.springframework.stereotype.Component;

/** The orders that screens show, folded from their events. */
@Component
class Board implements Projection {
    /** How many closed orders' versions are kept, so that a repeated event cannot bring one back. */
    private static final int CLOSED_KEPT = 20_000;

    /** How many of them are kept whole, in all and for one restaurant, for a screen to offer a recall. */
    private static final int RECENT_KEPT = 1_000;

    private static final int RECENT_SHOWN = 20;

    private final ScreenStreams screens;
    private final BoardMetrics timings;
    private final Map<String, Order> orders = new HashMap<>();
    private final LinkedHashMap<String, Integer> closed = new LinkedHashMap<>();
    private final LinkedHashMap<String, Order> recent = new LinkedHashMap<>();

    /** Orders part-way through a replay. Most were served days ago, and must not flash up meanwhile. */
    private final Set<String> replaying = new HashSet<>();

    Board(ScreenStreams screens, BoardMetrics timings) {
        this.screens = screens;
        this.timings = timings;
    }

    /** All that the board holds. */
    record Contents(List<Order> orders, LinkedHashMap<String, Integer> closed, Set<String> replaying) {}

    @Override
    public synchronized List<ApplyFailure> apply(List<DecodedEvent> deliveries) {
        List<ApplyFailure> setbacks = new ArrayList<>();
        Map<String, String> awaitingSnapshot = new HashMap<>();
        for (DecodedEvent delivery : deliveries) {
            ProjectedOrder before = progress(delivery);
            before.after(delivery, setbacks::add).ifPresent(after -> {
                keep(delivery, after);
                show(delivery, before, after, awaitingSnapshot);
            });
        }
        Set.copyOf(awaitingSnapshot.values())
                .forEach(restaurant -> screens.restart(restaurant, of(restaurant), recent(restaurant)));
        return setbacks;
    }

    /** A restaurant's orders, oldest first. */
    synchronized List<Order> of(String restaurant) {
        return orders.values().stream()
                .filter(order -> order.restaurant().equals(restaurant) && !replaying.contains(order.id()))
                .sorted(Comparator.comparing(Order::placedAt).thenComparing(Order::number))
                .toList();
    }

    /** Under the board's lock, so that no event falls between the screen's snapshot and its stream. */
    synchronized void watch(ScreenStream screen) {
        screens.open(screen, of(screen.restaurant()), recent(screen.restaurant()));
    }

    synchronized long countOpen() {
        return orders.values().stream()
                .filter(order -> !order.status().closed())
                .count();
    }

    /** Stops offering these closed orders for recall. */
    synchronized void forget(String restaurant, List<String> orderIds) {
        recent.values().removeIf(order -> order.restaurant().equals(restaurant) && orderIds.contains(order.id()));
    }

    synchronized Contents contents() {
        return new Contents(List.copyOf(orders.values()), new LinkedHashMap<>(closed), Set.copyOf(replaying));
    }

    synchronized void restore(Contents contents) {
        contents.orders().forEach(order -> orders.put(order.id(), order));
        closed.putAll(contents.closed());
        replaying.addAll(contents.replaying());
    }

    private ProjectedOrder progress(DecodedEvent delivery) {
        Order order = orders.get(delivery.orderId());
        if (order != null) {
            return new ProjectedOrder(order.version(), order);
        }
        int known = closed.getOrDefault(delivery.orderId(), 0);
        OrderEvent event = delivery.event();
        boolean whole = event != null && event.order() != null;
        return new ProjectedOrder(whole ? Math.max(known, delivery.version() - 1) : known, null);
    }

    private void keep(DecodedEvent delivery, ProjectedOrder after) {
        String id = delivery.orderId();
        Order order = after.order();
        closed.remove(id);
        recent.remove(id);
        if (order != null && order.onBoard()) {
            orders.put(id, order);
            return;
        }
        orders.remove(id);
        remember(closed, id, after.version(), CLOSED_KEPT);
        if (order != null) {
            remember(recent, id, order, RECENT_KEPT);
        }
    }

    private static <T> void remember(Map<String, T> memory, String id, T value, int most) {
        memory.put(id, value);
        if (memory.size() > most) {
            memory.remove(memory.keySet().iterator().next());
        }
    }

    private List<Order> recent(String restaurant) {
        List<Order> all = recent.values().stream()
                .filter(order -> order.restaurant().equals(restaurant))
                .toList();
        return all.subList(Math.max(0, all.size() - RECENT_SHOWN), all.size());
    }

    /** An order that a replay brought reaches the screens in one snapshot after the batch; that notes its restaurant. */
    private void show(
            DecodedEvent delivery, ProjectedOrder before, ProjectedOrder after, Map<String, String> awaitingSnapshot) {
        String id = delivery.orderId();
        Order order = after.order();
        OrderEvent event = delivery.event();
        int replayedUpTo = delivery.record().envelope().replayedUpTo();
        boolean hidden = replaying.remove(id) || (before.order() == null && replayedUpTo > 0);
        if (hidden && delivery.version() < replayedUpTo) {
            if (orders.containsKey(id)) {
                replaying.add(id);
            }
        } else if (order != null && hidden) {
            if (order.onBoard()) {
                awaitingSnapshot.put(id, order.restaurant());
            }
        } else if (order != null && event != null && !awaitingSnapshot.containsKey(id)) {
            screens.show(event, order, after.itemsChangedSince(before));
            timings.shown(event, before.order(), order);
        }
    }
}
