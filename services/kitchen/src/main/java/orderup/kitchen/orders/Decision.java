package orderup.kitchen.orders;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import orderup.contracts.Fold;
import orderup.contracts.Item;
import orderup.contracts.Order;
import orderup.contracts.OrderEvent;
import orderup.web.problems.HttpRefusal;
import org.jspecify.annotations.Nullable;

/** The events that one command gives rise to, and the order as they leave it. */
final class Decision {
    final String restaurant;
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

    static Decision decide(Order order, Command command, String caller, Instant at) {
        var decision = new Decision(order, caller, at);
        command.decide(decision);
        return decision;
    }

    List<OrderEvent> events() {
        return events;
    }

    Order order() {
        return order;
    }

    /** The version of the next event. */
    int next() {
        return order.version() + 1;
    }

    Item item(String itemId) {
        return order.item(itemId)
                .orElseThrow(() -> HttpRefusal.notFound("Order " + number + " has no item '" + itemId + "'."));
    }

    void refuseIfClosed(String doing) {
        if (order.status().closed()) {
            throw HttpRefusal.conflict(
                    "Order " + number + " is " + order.status().word() + ", so it cannot be " + doing + ".");
        }
    }

    void publish(OrderEvent event) {
        order = Fold.apply(order, event);
        events.add(event);
    }

    /** Publishes an event that carries the whole order if the order was closed, since observers forget those. */
    void reopen(Function<@Nullable Order, OrderEvent> carrying) {
        OrderEvent bare = carrying.apply(null);
        publish(order.status().closed() ? carrying.apply(Fold.apply(order, bare)) : bare);
    }
}
