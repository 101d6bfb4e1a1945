package orderup.kitchen.orders.rules;

import java.util.Optional;
import orderup.contracts.Fold;
import orderup.contracts.Order;
import orderup.contracts.OrderEvent.OrderChanged;
import orderup.kitchen.menu.OrderLimits;
import orderup.runtime.validation.PatchField;
import orderup.runtime.validation.Text;
import org.jspecify.annotations.Nullable;

/** A request to change an order's details. A field that is left out stays, and one that is null is cleared. */
@SuppressWarnings("NullableOptional") // See PatchField.
public record OrderChange(
        @Nullable Optional<@Text(OrderLimits.MAX_LABEL) String> table,
        @Nullable Optional<@Text(OrderLimits.MAX_NAME) String> guest,
        @Nullable Optional<@Text(OrderLimits.MAX_LABEL) String> diningOption,
        @Nullable Optional<@Text(OrderLimits.MAX_NOTE) String> note)
        implements OrderCommand {

    @Override
    public void decide(Decision d) {
        Order before = d.order();
        var changed = new OrderChanged(
                d.restaurant,
                d.orderId,
                d.number,
                d.nextVersion(),
                d.at,
                PatchField.of(table, before.table()),
                PatchField.of(guest, before.guest()),
                PatchField.of(diningOption, before.diningOption()),
                PatchField.of(note, before.note()),
                d.caller);
        if (!Fold.apply(before, changed).equals(Fold.stepOver(before, d.nextVersion()))) {
            d.refuseIfClosed("closed.change");
            d.publish(changed);
        }
    }
}
