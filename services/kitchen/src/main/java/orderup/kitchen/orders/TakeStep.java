package orderup.kitchen.orders;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import orderup.contracts.Item;
import orderup.contracts.ItemStatus;
import orderup.contracts.OrderEvent.BurgerCooked;
import orderup.contracts.OrderEvent.CookingStarted;
import orderup.contracts.OrderEvent.CourseFired;
import orderup.contracts.OrderEvent.ItemAcknowledged;
import orderup.contracts.OrderEvent.ItemRecalled;
import orderup.contracts.OrderEvent.ItemServed;
import orderup.contracts.OrderEvent.ItemVoided;
import orderup.contracts.OrderEvent.OrderCancelled;
import orderup.contracts.OrderEvent.OrderRushed;
import orderup.contracts.OrderStatus;
import orderup.kitchen.menu.Limits;
import orderup.kitchen.menu.Pricing;
import orderup.kitchen.orders.Step.Standing;
import orderup.web.problems.HttpRefusal;
import org.jspecify.annotations.Nullable;

/**
 * A step on one line, or on those lines of an order that can take it.
 *
 * @param itemId null for the whole order
 */
record TakeStep(Step step, @Nullable String itemId, StepRequest request) implements Command {
    @Override
    public void decide(Decision d) {
        refuseStrayFields();
        if (step == Step.CANCEL && !request.selects()) {
            cancel(d);
            return;
        }
        List<Item> due = due(d, chosen(d));
        switch (step) {
            case START ->
                due.forEach(item -> d.publish(new CookingStarted(
                        d.restaurant,
                        d.orderId,
                        d.number,
                        d.next(),
                        d.at,
                        item.id(),
                        item.name(),
                        item.quantity(),
                        d.order().table(),
                        by(d))));
            case COOK ->
                due.forEach(item -> d.publish(new BurgerCooked(
                        d.restaurant,
                        d.orderId,
                        d.number,
                        d.next(),
                        d.at,
                        item.id(),
                        item.name(),
                        item.quantity(),
                        d.order().table(),
                        by(d))));
            case SERVE ->
                due.forEach(item -> d.publish(new ItemServed(
                        d.restaurant,
                        d.orderId,
                        d.number,
                        d.next(),
                        d.at,
                        item.id(),
                        item.name(),
                        item.quantity(),
                        d.order().table(),
                        by(d))));
            case ACKNOWLEDGE ->
                due.forEach(item -> d.publish(new ItemAcknowledged(
                        d.restaurant,
                        d.orderId,
                        d.number,
                        d.next(),
                        d.at,
                        item.id(),
                        item.name(),
                        item.alerts(),
                        by(d))));
            case RECALL -> due.forEach(item -> recall(d, item));
            case VOID, CANCEL -> due.forEach(item -> strikeOut(d, item));
            case FIRE -> fire(d, due);
            case RUSH -> rush(d);
        }
    }

    /** A field that would be ignored is a misunderstanding, such as a void of one that would void all three. */
    private void refuseStrayFields() {
        if (request.quantity() != null && step != Step.VOID) {
            throw HttpRefusal.invalid("quantity", "is only for voiding one item");
        }
        ItemStatus from = request.from();
        if (from != null && (step != Step.RECALL || (from != ItemStatus.COOKED && from != ItemStatus.SERVED))) {
            throw HttpRefusal.invalid("from", "is only for a recall, and must be cooked or served");
        }
        if (itemId != null && request.selects()) {
            throw HttpRefusal.invalid("station, course and itemIds", "are only for a step on a whole order");
        }
    }

    private List<Item> chosen(Decision d) {
        if (itemId == null) {
            return request.selection(d);
        }
        Item named = d.item(itemId);
        // To whoever voided one of three it is still one line, so acknowledging it covers the part that split off.
        return step == Step.ACKNOWLEDGE
                ? d.order().items().stream()
                        .filter(item -> item.equals(named) || itemId.equals(item.splitFrom()))
                        .toList()
                : List.of(named);
    }

    private List<Item> due(Decision d, List<Item> chosen) {
        if (chosen.isEmpty()) {
            throw HttpRefusal.conflict("Order " + d.number + " has no items for that station or course.");
        }
        if (chosen.stream().allMatch(item -> step.standing(item, request.from()) == Standing.IMPOSSIBLE)) {
            Item first = chosen.get(0);
            throw HttpRefusal.conflict("Cannot " + step.word() + " '" + first.name() + "' of order " + d.number
                    + ": it is " + first.status().word() + ".");
        }
        return chosen.stream()
                .filter(item -> step.standing(item, request.from()) == Standing.DUE)
                .toList();
    }

    private void recall(Decision d, Item item) {
        ItemStatus to = item.status() == ItemStatus.SERVED ? ItemStatus.COOKED : ItemStatus.QUEUED;
        d.reopen(whole -> new ItemRecalled(
                d.restaurant,
                d.orderId,
                d.number,
                d.next(),
                d.at,
                item.id(),
                item.name(),
                item.status(),
                to,
                by(d),
                request.reason(),
                whole));
    }

    private void strikeOut(Decision d, Item item) {
        BigDecimal quantity = Pricing.quantity(Objects.requireNonNullElse(request.quantity(), item.quantity()));
        int comparison = quantity.compareTo(item.quantity());
        if (comparison > 0) {
            throw new HttpRefusal(
                    409, "quantity", "is more than the " + item.quantity().toPlainString() + " on the line");
        }
        if (comparison < 0 && d.order().items().size() >= 2 * Limits.LINES) {
            throw HttpRefusal.conflict(
                    "Order " + d.number + " has too many lines to split another. Void the whole line.");
        }
        String splitId = comparison < 0 ? UUID.randomUUID().toString() : null;
        BigDecimal amount = Pricing.share(item, quantity, d.order().currency());
        d.reopen(whole -> new ItemVoided(
                d.restaurant,
                d.orderId,
                d.number,
                d.next(),
                d.at,
                item.id(),
                item.name(),
                quantity,
                amount,
                splitId,
                by(d),
                request.reason(),
                whole));
    }

    private void fire(Decision d, List<Item> held) {
        if (!held.isEmpty()) {
            d.publish(new CourseFired(
                    d.restaurant,
                    d.orderId,
                    d.number,
                    d.next(),
                    d.at,
                    request.course(),
                    held.stream().map(Item::id).toList(),
                    d.order().table(),
                    by(d)));
        }
    }

    private void rush(Decision d) {
        if (!d.order().rush()) {
            d.publish(new OrderRushed(
                    d.restaurant, d.orderId, d.number, d.next(), d.at, d.order().table(), by(d), request.reason()));
        }
    }

    private void cancel(Decision d) {
        if (d.order().status() != OrderStatus.CANCELLED) {
            d.refuseIfClosed("cancelled");
            d.publish(new OrderCancelled(
                    d.restaurant, d.orderId, d.number, d.next(), d.at, d.order().table(), by(d), request.reason()));
        }
    }

    private String by(Decision d) {
        String by = request.by();
        return by == null || by.isBlank() ? d.caller : by;
    }
}
