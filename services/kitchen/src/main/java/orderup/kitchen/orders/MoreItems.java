package orderup.kitchen.orders;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import orderup.contracts.Item;
import orderup.contracts.Order;
import orderup.contracts.OrderEvent.ItemsAdded;
import orderup.kitchen.menu.Limits;
import orderup.web.problems.HttpRefusal;

/** A request to add lines to an order, even one that has been served. */
record MoreItems(
        @NotEmpty @Size(max = Limits.LINES) List<@NotNull @Valid NewItem> items,
        @Override boolean force) implements Sale {
    @Override
    public List<String> names(Order order) {
        return NewItem.names(items);
    }

    @Override
    public Command against(Offer offer) {
        return d -> add(d, offer);
    }

    private void add(Decision d, Offer offer) {
        Order order = d.order();
        if (order.cancelledAt() != null) {
            throw HttpRefusal.conflict("Order " + d.number + " is cancelled. Place a new one.");
        }
        if (order.items().size() + items.size() > Limits.LINES) {
            throw HttpRefusal.invalid("items", "must not take the order past " + Limits.LINES + " lines");
        }
        List<Item> lines = NewItem.all(items, offer, true, d.at);
        d.reopen(whole -> new ItemsAdded(
                d.restaurant, d.orderId, d.number, d.next(), d.at, lines, order.table(), d.caller, whole));
    }
}
