package orderup.contracts;

import java.util.List;
import orderup.contracts.OrderEvent.BurgerCooked;
import orderup.contracts.OrderEvent.CookingStarted;
import orderup.contracts.OrderEvent.CourseFired;
import orderup.contracts.OrderEvent.ItemAcknowledged;
import orderup.contracts.OrderEvent.ItemChanged;
import orderup.contracts.OrderEvent.ItemRecalled;
import orderup.contracts.OrderEvent.ItemServed;
import orderup.contracts.OrderEvent.ItemVoided;
import orderup.contracts.OrderEvent.ItemsAdded;
import orderup.contracts.OrderEvent.OrderCancelled;
import orderup.contracts.OrderEvent.OrderChanged;
import orderup.contracts.OrderEvent.OrderPlaced;
import orderup.contracts.OrderEvent.OrderRushed;
import org.jspecify.annotations.Nullable;

/** The one function from events to an order, which the kitchen, the board and the ledger all use. */
public final class Fold {
    private Fold() {}

    /**
     * The order after this event. The caller sees to it that events come once each and in sequence.
     *
     * @param order the order before it, or null if none is known
     * @throws IllegalArgumentException if the event is about an order or a line that is not there
     */
    public static Order apply(@Nullable Order order, OrderEvent event) {
        Order whole = event.order();
        if (whole != null) {
            return whole;
        }
        if (order == null) {
            if (event instanceof OrderPlaced placed) {
                return place(placed);
            }
            throw new IllegalArgumentException("Order " + event.orderId() + " was never placed.");
        }
        var draft = new OrderDraft(order);
        change(draft, event);
        return draft.at(event.version());
    }

    /** The order after an event of a type that this reader does not know: only its version moves. */
    public static Order stepOver(Order order, int version) {
        return new OrderDraft(order).at(version);
    }

    private static Order place(OrderPlaced e) {
        return new Order(
                e.orderId(),
                e.restaurant(),
                e.orderNumber(),
                e.version(),
                OrderStatus.of(e.items()),
                e.at(),
                e.businessDay(),
                e.currency(),
                OrderDraft.total(e.items(), e.currency()),
                e.reference(),
                e.table(),
                e.guest(),
                e.diningOption(),
                e.note(),
                e.by(),
                false,
                null,
                List.copyOf(e.items()));
    }

    private static void change(OrderDraft order, OrderEvent event) {
        if (event instanceof OrderChanged e) {
            order.table = e.table();
            order.guest = e.guest();
            order.diningOption = e.diningOption();
            order.note = e.note();
        } else if (event instanceof ItemsAdded e) {
            order.items.addAll(e.items());
        } else if (event instanceof ItemChanged e) {
            order.change(e.itemId(), item -> edit(item, e));
        } else if (event instanceof CourseFired e) {
            e.itemIds()
                    .forEach(id -> order.change(id, item -> {
                        item.advance(ItemStatus.QUEUED);
                        item.queuedAt = e.at();
                    }));
        } else if (event instanceof OrderRushed) {
            order.rush = true;
        } else if (event instanceof CookingStarted e) {
            order.change(e.itemId(), item -> {
                item.advance(ItemStatus.COOKING);
                item.startedAt = e.at();
                item.cook = e.cook();
            });
        } else if (event instanceof BurgerCooked e) {
            order.change(e.itemId(), item -> {
                item.advance(ItemStatus.COOKED);
                item.cookedAt = e.at();
                item.cook = e.cook();
            });
        } else if (event instanceof ItemServed e) {
            order.change(e.itemId(), item -> {
                item.advance(ItemStatus.SERVED);
                item.servedAt = e.at();
                item.server = e.server();
            });
        } else if (event instanceof ItemRecalled e) {
            order.change(e.itemId(), item -> recall(item, e));
        } else if (event instanceof ItemVoided e) {
            strikeOut(order, e);
        } else if (event instanceof ItemAcknowledged e) {
            order.change(e.itemId(), item -> item.alerts.removeAll(e.alerts()));
        } else if (event instanceof OrderCancelled e) {
            cancel(order, e);
        } else {
            throw new IllegalArgumentException(event.eventName() + " cannot follow other events of its order.");
        }
    }

    private static void edit(ItemDraft item, ItemChanged e) {
        item.quantity = e.quantity();
        item.amount = e.amount();
        item.modifiers = e.modifiers();
        item.note = e.note();
        if (item.status != ItemStatus.HELD) {
            item.alerts.add(Alert.CHANGED);
        }
    }

    private static void recall(ItemDraft item, ItemRecalled e) {
        item.status = e.to();
        item.recalled = true;
        item.reason = e.reason();
        item.servedAt = null;
        item.server = null;
        if (e.to() == ItemStatus.QUEUED) {
            item.startedAt = null;
            item.cookedAt = null;
            item.cook = null;
        }
    }

    private static void strikeOut(OrderDraft order, ItemVoided e) {
        int index = order.indexOf(e.itemId());
        String splitId = e.splitId();
        if (splitId == null) {
            order.change(index, item -> item.strikeOut(e.reason()));
            return;
        }
        var part = new ItemDraft(order.items.get(index));
        part.id = splitId;
        part.splitFrom = e.itemId();
        part.quantity = e.quantity();
        part.amount = e.amount();
        part.strikeOut(e.reason());
        order.items.add(index + 1, part.item());
        order.change(index, rest -> {
            rest.quantity = rest.quantity.subtract(e.quantity());
            rest.amount = rest.amount.subtract(e.amount());
        });
    }

    private static void cancel(OrderDraft order, OrderCancelled e) {
        order.cancelledAt = e.at();
        for (int i = 0; i < order.items.size(); i++) {
            if (order.items.get(i).status() != ItemStatus.VOIDED) {
                order.change(i, item -> item.strikeOut(e.reason()));
            }
        }
    }
}
