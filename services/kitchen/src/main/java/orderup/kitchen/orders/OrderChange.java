package orderup.kitchen.orders;

import java.util.Optional;
import orderup.contracts.Fold;
import orderup.contracts.Order;
import orderup.contracts.OrderEvent.OrderChanged;
import orderup.kitchen.menu.Limits;
import orderup.runtime.validation.PatchField;
import orderup.runtime.validation.Text;
import org.jspecify.annotations.Nullable;

/** A request to change an order's details. A field that is left out stays, and one that is null is cleared. */
@SuppressWarnings("NullableOptional") // See PatchField.
record OrderChange(
        @Nullable Optional<@Text(Limits.LABEL) String> table,
        @Nullable Optional<@Text(Limits.NAME) String> guest,
        @Nullable Optional<@Text(Limits.LABEL) String> diningOption,
        @Nullable Optional<@Text(Limits.NOTE) String> note)
        implements Command {

    @Override
    public void decide(Decision d) {
        Order was = d.order();
        var changed = new OrderChanged(
                d.restaurant,
                d.orderId,
                d.number,
                d.next(),
                d.at,
                PatchField.of(table, was.table()),
                PatchField.of(guest, was.guest()),
                PatchField.of(diningOption, was.diningOption()),
                PatchField.of(note, was.note()),
                d.caller);
        if (!Fold.apply(was, changed).equals(Fold.stepOver(was, d.next()))) {
            d.refuseIfClosed("changed");
            d.publish(changed);
        }
    }
}
