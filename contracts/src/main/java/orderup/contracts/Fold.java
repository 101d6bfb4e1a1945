package orderup.contracts;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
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

/** Computes an order from its events. The kitchen, the board and the ledger all use this one function. */
public final class Fold {
    private Fold() {}

    /**
     * The order after this event. The caller must give each event once, and in sequence.
     *
     * @param order the order before the event, or null if none is known
     * @throws IllegalArgumentException if the event is about an order or a line that does not exist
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
        var draft = new OrderDraft(order.toBuilder());
        change(draft, event);
        return draft.build(event.version());
    }

    /** The order after an event of a type that this reader does not know. Only its version changes. */
    public static Order stepOver(Order order, int version) {
        return new OrderDraft(order.toBuilder()).build(version);
    }

    private static Order place(OrderPlaced e) {
        OrderBuilder order = OrderBuilder.builder()
                .id(e.orderId())
                .restaurant(e.restaurant())
                .number(e.orderNumber())
                .placedAt(e.at())
                .businessDay(e.businessDay())
                .currency(e.currency())
                .reference(e.reference())
                .table(e.table())
                .guest(e.guest())
                .diningOption(e.diningOption())
                .note(e.note())
                .placedBy(e.by())
                .items(e.items());
        return new OrderDraft(order).build(e.version());
    }

    private static void change(OrderDraft order, OrderEvent event) {
        if (event instanceof OrderChanged e) {
            order.details()
                    .table(e.table())
                    .guest(e.guest())
                    .diningOption(e.diningOption())
                    .note(e.note());
        } else if (event instanceof ItemsAdded e) {
            order.items().addAll(e.items());
        } else if (event instanceof ItemChanged e) {
            order.change(e.itemId(), item -> edit(item, e));
        } else if (event instanceof CourseFired e) {
            for (String id : e.itemIds()) {
                order.change(id, item -> advance(item, ItemStatus.QUEUED).queuedAt(e.at()));
            }
        } else if (event instanceof OrderRushed) {
            order.details().rush(true);
        } else if (event instanceof CookingStarted e) {
            order.change(
                    e.itemId(),
                    item -> advance(item, ItemStatus.COOKING).startedAt(e.at()).cook(e.cook()));
        } else if (event instanceof BurgerCooked e) {
            order.change(
                    e.itemId(),
                    item -> advance(item, ItemStatus.COOKED).cookedAt(e.at()).cook(e.cook()));
        } else if (event instanceof ItemServed e) {
            order.change(
                    e.itemId(),
                    item -> advance(item, ItemStatus.SERVED).servedAt(e.at()).server(e.server()));
        } else if (event instanceof ItemRecalled e) {
            order.change(e.itemId(), item -> recall(item, e));
        } else if (event instanceof ItemVoided e) {
            voidItem(order, e);
        } else if (event instanceof ItemAcknowledged e) {
            order.change(e.itemId(), item -> changeAlerts(item, alerts -> alerts.removeAll(e.alerts())));
        } else if (event instanceof OrderCancelled e) {
            cancel(order, e);
        } else {
            throw new IllegalArgumentException(event.eventName() + " cannot follow other events of its order.");
        }
    }

    private static ItemBuilder advance(ItemBuilder item, ItemStatus next) {
        return item.status(next).recalled(false);
    }

    private static ItemBuilder edit(ItemBuilder item, ItemChanged e) {
        item.quantity(e.quantity()).amount(e.amount()).modifiers(e.modifiers()).note(e.note());
        return item.status() == ItemStatus.HELD ? item : changeAlerts(item, alerts -> alerts.add(Alert.CHANGED));
    }

    private static ItemBuilder recall(ItemBuilder item, ItemRecalled e) {
        item.status(e.to()).recalled(true).reason(e.reason()).servedAt(null).server(null);
        return e.to() == ItemStatus.QUEUED ? item.startedAt(null).cookedAt(null).cook(null) : item;
    }

    private static void voidItem(OrderDraft order, ItemVoided e) {
        String splitId = e.splitId();
        if (splitId == null) {
            order.change(e.itemId(), item -> markVoided(item, e.reason()));
            return;
        }
        int index = order.indexOf(e.itemId());
        ItemBuilder part = order.items().get(index).toBuilder()
                .id(splitId)
                .splitFrom(e.itemId())
                .quantity(e.quantity())
                .amount(e.amount());
        order.items().add(index + 1, markVoided(part, e.reason()).build());
        order.change(
                e.itemId(),
                rest -> rest.quantity(rest.quantity().subtract(e.quantity()))
                        .amount(rest.amount().subtract(e.amount())));
    }

    private static void cancel(OrderDraft order, OrderCancelled e) {
        order.details().cancelledAt(e.at());
        order.items()
                .replaceAll(item -> item.status() == ItemStatus.VOIDED
                        ? item
                        : markVoided(item.toBuilder(), e.reason()).build());
    }

    private static ItemBuilder markVoided(ItemBuilder item, @Nullable String reason) {
        return advance(item, ItemStatus.VOIDED).reason(reason).alerts(List.of(Alert.VOIDED));
    }

    /** Each alert is listed once, in the order of the enum. */
    private static ItemBuilder changeAlerts(ItemBuilder item, Consumer<Set<Alert>> change) {
        Set<Alert> alerts = EnumSet.noneOf(Alert.class);
        alerts.addAll(item.alerts());
        change.accept(alerts);
        return item.alerts(List.copyOf(alerts));
    }
}
