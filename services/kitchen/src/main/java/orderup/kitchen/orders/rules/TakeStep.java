package orderup.kitchen.orders.rules;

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
import orderup.kitchen.menu.DecimalScale;
import orderup.kitchen.menu.OrderLimits;
import orderup.kitchen.orders.rules.Step.Eligibility;
import org.jspecify.annotations.Nullable;

/**
 * A step on one line, or on those lines of an order that can take it.
 *
 * @param itemId null for the whole order
 */
public record TakeStep(Step step, @Nullable String itemId, StepRequest request) implements OrderCommand {
    @Override
    public boolean limitsSize() {
        return false;
    }

    @Override
    public void decide(Decision d) {
        refuseUnusedFields();
        if (step == Step.CANCEL && !request.selects()) {
            checkSeen(d, d.order().items());
            cancel(d);
            return;
        }
        List<Item> chosen = chosen(d);
        checkSeen(d, chosen);
        List<Item> eligible = eligible(d, chosen);
        switch (step) {
            case START ->
                eligible.forEach(item -> d.publish(new CookingStarted(
                        d.restaurant,
                        d.orderId,
                        d.number,
                        d.nextVersion(),
                        d.at,
                        item.id(),
                        item.name(),
                        item.quantity(),
                        d.order().table(),
                        by(d))));
            case COOK ->
                eligible.forEach(item -> d.publish(new BurgerCooked(
                        d.restaurant,
                        d.orderId,
                        d.number,
                        d.nextVersion(),
                        d.at,
                        item.id(),
                        item.name(),
                        item.quantity(),
                        d.order().table(),
                        by(d))));
            case SERVE ->
                eligible.forEach(item -> d.publish(new ItemServed(
                        d.restaurant,
                        d.orderId,
                        d.number,
                        d.nextVersion(),
                        d.at,
                        item.id(),
                        item.name(),
                        item.quantity(),
                        d.order().table(),
                        by(d))));
            case ACKNOWLEDGE ->
                eligible.forEach(item -> d.publish(new ItemAcknowledged(
                        d.restaurant,
                        d.orderId,
                        d.number,
                        d.nextVersion(),
                        d.at,
                        item.id(),
                        item.name(),
                        item.alerts(),
                        by(d))));
            case RECALL -> eligible.forEach(item -> recall(d, item));
            case VOID, CANCEL -> eligible.forEach(item -> voidItem(d, item));
            case FIRE -> fire(d, eligible);
            case RUSH -> rush(d);
        }
    }

    /**
     * A field that the step would ignore shows a misunderstanding. For example, a cancel with {@code quantity: 1} would
     * void the whole of a line of three.
     */
    private void refuseUnusedFields() {
        if (request.quantity() != null && step != Step.VOID) {
            throw OrderRefusal.invalid("quantity", "quantityOnlyForVoid");
        }
        ItemStatus from = request.from();
        if (from != null && (step != Step.RECALL || (from != ItemStatus.COOKED && from != ItemStatus.SERVED))) {
            throw OrderRefusal.invalid("from", "fromOnlyForRecall");
        }
        if (itemId != null && request.selects()) {
            throw OrderRefusal.invalid("station, course and itemIds", "selectionOnlyForOrder");
        }
    }

    /**
     * A line that has taken the step already is not concerned, so a double tap is no error. Nor is one that cannot take
     * it, unless the request names the line or the line was voided.
     */
    private void checkSeen(Decision d, List<Item> chosen) {
        boolean named = itemId != null || request.itemIds() != null;
        List<Item> concerned = chosen.stream()
                .filter(item -> switch (step.eligibility(item, request.from())) {
                    case POSSIBLE -> step != Step.RUSH;
                    case ALREADY_TAKEN -> false;
                    case IMPOSSIBLE -> named || (step != Step.RUSH && item.status() == ItemStatus.VOIDED);
                })
                .toList();
        SeenVersion.check(request.seen(), d.order(), concerned);
    }

    private List<Item> chosen(Decision d) {
        if (itemId == null) {
            return request.selection(d);
        }
        Item named = d.item(itemId);
        // After a void of one of three, a cook still sees one line. So acknowledging it also covers the voided part.
        return step == Step.ACKNOWLEDGE
                ? d.order().items().stream()
                        .filter(item -> item.equals(named) || itemId.equals(item.splitFrom()))
                        .toList()
                : List.of(named);
    }

    private List<Item> eligible(Decision d, List<Item> chosen) {
        if (chosen.isEmpty()) {
            throw OrderRefusal.conflict("nothingSelected", d.number);
        }
        if (chosen.stream().allMatch(item -> step.eligibility(item, request.from()) == Eligibility.IMPOSSIBLE)) {
            Item first = chosen.get(0);
            throw OrderRefusal.conflict("impossibleStep", step, first.name(), d.number, first.status());
        }
        return chosen.stream()
                .filter(item -> step.eligibility(item, request.from()) == Eligibility.POSSIBLE)
                .toList();
    }

    private void recall(Decision d, Item item) {
        ItemStatus to = item.status() == ItemStatus.SERVED ? ItemStatus.COOKED : ItemStatus.QUEUED;
        d.publishReopening(whole -> new ItemRecalled(
                d.restaurant,
                d.orderId,
                d.number,
                d.nextVersion(),
                d.at,
                item.id(),
                item.name(),
                item.status(),
                to,
                by(d),
                request.reason(),
                whole));
    }

    private void voidItem(Decision d, Item item) {
        BigDecimal quantity = DecimalScale.quantity(Objects.requireNonNullElse(request.quantity(), item.quantity()));
        int comparison = quantity.compareTo(item.quantity());
        if (comparison > 0) {
            throw new OrderRefusal(
                    OrderRefusal.Kind.CONFLICT,
                    "quantity",
                    "moreThanOnLine",
                    item.quantity().toPlainString());
        }
        if (comparison < 0 && d.order().items().size() >= 2 * OrderLimits.MAX_LINES) {
            throw OrderRefusal.conflict("tooManyLinesToSplit", d.number);
        }
        String splitId = comparison < 0 ? UUID.randomUUID().toString() : null;
        BigDecimal amount = LinePricing.share(item, quantity, d.order().currency());
        d.publishReopening(whole -> new ItemVoided(
                d.restaurant,
                d.orderId,
                d.number,
                d.nextVersion(),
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
                    d.nextVersion(),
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
                    d.restaurant,
                    d.orderId,
                    d.number,
                    d.nextVersion(),
                    d.at,
                    d.order().table(),
                    by(d),
                    request.reason()));
        }
    }

    private void cancel(Decision d) {
        if (d.order().status() != OrderStatus.CANCELLED) {
            d.refuseIfClosed("closed.cancel");
            d.publish(new OrderCancelled(
                    d.restaurant,
                    d.orderId,
                    d.number,
                    d.nextVersion(),
                    d.at,
                    d.order().table(),
                    by(d),
                    request.reason()));
        }
    }

    private String by(Decision d) {
        String by = request.by();
        return by == null || by.isBlank() ? d.caller : by;
    }
}
