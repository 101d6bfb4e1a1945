package orderup.kitchen.orders.rules;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import orderup.contracts.Item;
import orderup.contracts.Order;
import orderup.contracts.OrderEvent.ItemsAdded;
import orderup.kitchen.menu.DishReference;
import orderup.kitchen.menu.OrderLimits;

/** A request to add lines to an order, even one that has been served. */
public record MoreItems(
        @NotEmpty @Size(max = OrderLimits.MAX_LINES) List<@NotNull @Valid NewItem> items,
        @Override boolean force) implements PricedRequest {
    @Override
    public List<DishReference> dishes(Order order) {
        return NewItem.dishes(items);
    }

    @Override
    public OrderCommand priceWith(PricingContext pricing) {
        return d -> add(d, pricing);
    }

    private void add(Decision d, PricingContext pricing) {
        Order order = d.order();
        if (order.cancelledAt() != null) {
            throw OrderRefusal.conflict("cancelled", d.number);
        }
        if (order.items().size() + items.size() > OrderLimits.MAX_LINES) {
            throw OrderRefusal.invalid("items", "tooManyLines", OrderLimits.MAX_LINES);
        }
        List<Item> lines = NewItem.all(items, pricing, order.allergies(), true, d.at);
        d.publishReopening(whole -> new ItemsAdded(
                d.restaurant, d.orderId, d.number, d.nextVersion(), d.at, lines, order.table(), d.caller, whole));
    }
}
