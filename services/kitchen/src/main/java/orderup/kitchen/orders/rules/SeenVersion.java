package orderup.kitchen.orders.rules;

import java.util.List;
import orderup.contracts.Item;
import orderup.contracts.Order;
import org.jspecify.annotations.Nullable;

/** Nobody acts on what they have not seen. A request may say which version of the order its sender was looking at. */
final class SeenVersion {
    private SeenVersion() {}

    /** Refuses the request if one of the lines that it concerns has changed since that version. */
    static void check(@Nullable Integer seen, Order order, List<Item> concerned) {
        if (seen == null) {
            return;
        }
        if (seen > order.version()) {
            throw OrderRefusal.invalid("seen", "seenAhead", order.version());
        }
        for (Item item : concerned) {
            if (item.changedIn() != null && item.changedIn() > seen) {
                throw new OrderRefusal(
                        OrderRefusal.Kind.CONFLICT, null, "changedSinceSeen", item.name(), order.number());
            }
        }
    }
}
