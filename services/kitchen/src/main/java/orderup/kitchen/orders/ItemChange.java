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
import orderup.contracts.OrderEvent.ItemChanged;
import orderup.platform.web.Decimal;
import orderup.platform.web.Patch;
import orderup.platform.web.Refusal;
import orderup.platform.web.Text;
import org.jspecify.annotations.Nullable;

/** A request to change a line that is not yet cooked. A field that is left out stays. */
@SuppressWarnings("NullableOptional") // See Patch.
record ItemChange(
        @Nullable Optional<@Text(Limits.NOTE) String> note,
        @Size(max = Limits.MODIFIERS) @Nullable List<@NotNull @Valid NewModifier> modifiers,

        @Decimal(from = Limits.LEAST_QUANTITY, to = Limits.MOST_QUANTITY, decimals = 3) @Nullable
        BigDecimal quantity) {

    Command of(String itemId) {
        return d -> decide(d, d.item(itemId));
    }

    private void decide(Decision d, Item item) {
        String currency = d.order().currency();
        String newNote = Patch.of(note, item.note());
        List<Modifier> newModifiers = modifiers == null ? item.modifiers() : NewModifier.all(modifiers, currency);
        BigDecimal newQuantity = quantity == null ? item.quantity() : Pricing.quantity(quantity);
        if (Objects.equals(newNote, item.note())
                && newModifiers.equals(item.modifiers())
                && newQuantity.compareTo(item.quantity()) == 0) {
            return;
        }
        if (!EnumSet.of(ItemStatus.HELD, ItemStatus.QUEUED, ItemStatus.COOKING).contains(item.status())) {
            throw Refusal.conflict("'" + item.name() + "' is " + item.status().word() + ", so it cannot be changed.");
        }
        d.publish(new ItemChanged(
                d.restaurant,
                d.orderId,
                d.number,
                d.next(),
                d.at,
                item.id(),
                item.name(),
                newQuantity,
                Pricing.changed(item, newQuantity, newModifiers, currency),
                newModifiers,
                newNote,
                d.caller));
    }
}
