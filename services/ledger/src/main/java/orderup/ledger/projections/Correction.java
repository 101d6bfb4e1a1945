package orderup.ledger.projections;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;
import orderup.contracts.Item;
import orderup.contracts.Order;
import orderup.contracts.OrderEvent;
import org.jspecify.annotations.Nullable;

/**
 * A void, a recall or a cancellation. It is stored separately, because an order's final state does not show all of
 * them.
 *
 * @param amount the revenue that it took away
 */
record Correction(
        Order order,
        int version,
        Instant at,
        String kind,
        @Nullable String reason,
        BigDecimal quantity,
        BigDecimal amount) {
    /** @param before the order before the event */
    static Optional<Correction> of(@Nullable Order before, @Nullable OrderEvent event) {
        if (before == null) {
            return Optional.empty();
        } else if (event instanceof OrderEvent.ItemVoided e) {
            return Optional.of(
                    new Correction(before, e.version(), e.at(), "void", e.reason(), e.quantity(), e.amount()));
        } else if (event instanceof OrderEvent.ItemRecalled e) {
            BigDecimal quantity = before.item(e.itemId()).map(Item::quantity).orElse(BigDecimal.ZERO);
            return Optional.of(
                    new Correction(before, e.version(), e.at(), "recall", e.reason(), quantity, BigDecimal.ZERO));
        } else if (event instanceof OrderEvent.OrderCancelled e) {
            return Optional.of(new Correction(
                    before,
                    e.version(),
                    e.at(),
                    "cancellation",
                    e.reason(),
                    OrderTables.quantitySold(before),
                    before.total()));
        }
        return Optional.empty();
    }
}
