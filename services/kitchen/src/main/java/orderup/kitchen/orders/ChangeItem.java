package orderup.kitchen.orders;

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
import orderup.kitchen.menu.Limits;
import orderup.kitchen.menu.NewModifier;
import orderup.kitchen.menu.Pricing;
import orderup.runtime.validation.Decimal;
import orderup.runtime.validation.PatchField;
import orderup.runtime.validation.Text;
import orderup.web.problems.HttpRefusal;
import org.jspecify.annotations.Nullable;

/** A change to a line that is not yet cooked. */
record ChangeItem(String itemId, ItemChange request) implements Sale {
    /** The body of the request. A field that is left out stays. */
    @SuppressWarnings("NullableOptional") // See PatchField.
    record ItemChange(
            @Nullable Optional<@Text(Limits.NOTE) String> note,
            @Size(max = Limits.MODIFIERS) @Nullable List<@NotNull @Valid NewModifier> modifiers,

            @Decimal(from = Limits.LEAST_QUANTITY, to = Limits.MOST_QUANTITY, decimals = 3) @Nullable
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
    public Command against(Offer offer) {
        return d -> change(d, d.item(itemId), offer);
    }

    private void change(Decision d, Item item, Offer offer) {
        String currency = d.order().currency();
        String note = PatchField.of(request.note, item.note());
        List<Modifier> modifiers = request.modifiers == null
                ? item.modifiers()
                : NewModifier.all(
                        request.modifiers,
                        offer.menu().find(item.name(), item.unitPrice()).orElse(null),
                        currency);
        BigDecimal quantity = request.quantity == null ? item.quantity() : Pricing.quantity(request.quantity);
        if (Objects.equals(note, item.note())
                && modifiers.equals(item.modifiers())
                && quantity.compareTo(item.quantity()) == 0) {
            return;
        }
        if (!EnumSet.of(ItemStatus.HELD, ItemStatus.QUEUED, ItemStatus.COOKING).contains(item.status())) {
            throw HttpRefusal.conflict(
                    "'" + item.name() + "' is " + item.status().word() + ", so it cannot be changed.");
        }
        d.publish(new ItemChanged(
                d.restaurant,
                d.orderId,
                d.number,
                d.next(),
                d.at,
                item.id(),
                item.name(),
                quantity,
                Pricing.changed(item, quantity, modifiers, currency),
                modifiers,
                note,
                d.caller));
    }
}
