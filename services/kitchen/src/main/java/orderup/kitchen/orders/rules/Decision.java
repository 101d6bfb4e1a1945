package orderup.kitchen.orders.rules;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import orderup.contracts.Fold;
import orderup.contracts.Item;
import orderup.contracts.Order;
import orderup.contracts.OrderEvent;
import org.jspecify.annotations.Nullable;

/** The events that one command causes, and the order after them. */
public final class Decision {
    public final String restaurant;
    final String orderId;
    final int number;
    final String caller;
    final Instant at;

    private final List<OrderEvent> events = new ArrayList<>();
    private Order order;

    private Decision(Order order, String caller, Instant at) {
        this.restaurant = order.restaurant();
        this.orderId = order.id();
        this.number = order.number();
        this.caller = caller;
        this.at = at;
        this.order = order;
    }

    public static Decision decide(Order order, OrderCommand command, String caller, Instant at) {
        var decision = new Decision(order, caller, at);
        command.decide(decision);
        return decision;
    }

    public List<OrderEvent> events() {
        return events;
    }

    public Order order() {
        return order;
    }

    /** The version of the next event. */
    int nextVersion() {
        return order.version() + 1;
    }

    Item item(String itemId) {
        return order.item(itemId)
                .orElseThrow(() -> new OrderRefusal(OrderRefusal.Kind.NOT_FOUND, null, "noSuchItem", number, itemId));
    }

    void refuseIfClosed(String messageKey) {
        if (order.status().closed()) {
            throw OrderRefusal.conflict(messageKey, number, order.status());
        }
    }

    void publish(OrderEvent event) {
        order = Fold.apply(order, event);
        events.add(event);
    }

    /**
     * Publishes an event that can reopen a closed order. Observers forget closed orders, so the event then carries the
     * whole order.
     */
    void publishReopening(Function<@Nullable Order, OrderEvent> eventWith) {
        // The order that the event carries is the one after the event, so the event is first made without it.
        OrderEvent withoutOrder = eventWith.apply(null);
        publish(order.status().closed() ? eventWith.apply(Fold.apply(order, withoutOrder)) : withoutOrder);
    }
}
