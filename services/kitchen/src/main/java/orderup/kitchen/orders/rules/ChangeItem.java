package orderup.kitchen.orders.rules;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import orderup.contracts.Item;
import orderup.contracts.ItemStatus;
import orderup.contracts.Modifier;
import orderup.contracts.Order;
import orderup.contracts.OrderEvent.ItemChanged;
import orderup.kitchen.menu.DecimalScale;
import orderup.kitchen.menu.NewModifier;
import orderup.kitchen.menu.OrderLimits;
import orderup.runtime.validation.Decimal;
import orderup.runtime.validation.PatchField;
import orderup.runtime.validation.Text;
import org.jspecify.annotations.Nullable;

/** A change to a line that is not yet cooked. */
public record ChangeItem(String itemId, ItemChange request) implements PricedRequest {
    /** The body of the request. A field that is left out stays. */
    @SuppressWarnings("NullableOptional") // See PatchField.
    public record ItemChange(
            @Nullable Optional<@Text(OrderLimits.MAX_NOTE) String> note,
            @Size(max = OrderLimits.MAX_MODIFIERS) @Nullable List<@NotNull @Valid NewModifier> modifiers,

            @Decimal(from = OrderLimits.MIN_QUANTITY, to = OrderLimits.MAX_QUANTITY, decimals = 3) @Nullable
            BigDecimal quantity,

            boolean force) {}

    @Override
    public List<String> names(Order order) {
        return order.item(itemId).map(Item::name).stream().toList();
    }

    @Override
    public boolean force() {
        return request.force;
    }

    @Override
    public OrderCommand priceWith(PricingContext pricing) {
        return d -> change(d, d.item(itemId), pricing);
    }

    private void change(Decision d, Item item, PricingContext pricing) {
        String currency = d.order().currency();
        String note = PatchField.of(request.note, item.note());
        List<Modifier> modifiers = request.modifiers == null
                ? item.modifiers()
                : NewModifier.all(
                        request.modifiers,
                        pricing.menu().find(item.name(), item.unitPrice()).orElse(null),
                        currency);
        BigDecimal quantity = request.quantity == null ? item.quantity() : DecimalScale.quantity(request.quantity);
        if (Objects.equals(note, item.note())
                && modifiers.equals(item.modifiers())
                && quantity.compareTo(item.quantity()) == 0) {
            return;
        }
        if (!EnumSet.of(ItemStatus.HELD, ItemStatus.QUEUED, ItemStatus.COOKING).contains(item.status())) {
            throw OrderRefusal.conflict("itemPastChanging", item.name(), item.status());
        }
        d.publish(new ItemChanged(
                d.restaurant,
                d.orderId,
                d.number,
                d.nextVersion(),
                d.at,
                item.id(),
                item.name(),
                quantity,
                LinePricing.afterChange(item, quantity, modifiers, currency),
                modifiers,
                note,
                d.caller));
    }
}
