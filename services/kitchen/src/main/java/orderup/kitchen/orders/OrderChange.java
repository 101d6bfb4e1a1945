package orderup.kitchen.orders;

import java.util.Optional;
import orderup.contracts.Fold;
import orderup.contracts.Order;
import orderup.contracts.OrderEvent.OrderChanged;
import orderup.kitchen.menu.Limits;
import orderup.platform.web.Patch;
import orderup.platform.web.Text;
import org.jspecify.annotations.Nullable;

/** A request to change an order's details. A field that is left out stays, and one that is null is cleared. */
@SuppressWarnings("NullableOptional") // See Patch.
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
                Patch.of(table, was.table()),
                Patch.of(guest, was.guest()),
                Patch.of(diningOption, was.diningOption()),
                Patch.of(note, was.note()),
                d.caller);
        if (!Fold.apply(was, changed).equals(Fold.stepOver(was, d.next()))) {
            d.refuseIfClosed("changed");
            d.publish(changed);
        }
    }
}
