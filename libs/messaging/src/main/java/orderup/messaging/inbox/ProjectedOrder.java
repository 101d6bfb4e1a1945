package orderup.messaging.inbox;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import orderup.contracts.Fold;
import orderup.contracts.Item;
import orderup.contracts.Order;
import orderup.contracts.OrderEvent;
import org.jspecify.annotations.Nullable;

/**
 * How far a consumer has got with one order.
 *
 * @param order null before the order is placed, and after a consumer has forgotten all but its version
 */
public record ProjectedOrder(int version, @Nullable Order order) {
    public static final ProjectedOrder NONE = new ProjectedOrder(0, null);

    /** The progress after a delivery; or nothing if it is a repeat, or cannot be applied and is a setback. */
    public Optional<ProjectedOrder> after(DecodedEvent delivery, Consumer<ApplyFailure> setbacks) {
        if (delivery.version() <= version) {
            return Optional.empty();
        }
        if (delivery.version() > version + 1 && !delivery.gapAllowed()) {
            setbacks.accept(
                    new ApplyFailure(delivery, false, "It waits for version " + (version + 1) + " of its order."));
            return Optional.empty();
        }
        try {
            return Optional.of(fold(delivery.version(), delivery.event()));
        } catch (IllegalArgumentException e) {
            setbacks.accept(new ApplyFailure(delivery, true, String.valueOf(e.getMessage())));
            return Optional.empty();
        }
    }

    /** The progress after an event that is known to come next; null stands for one of an unknown type. */
    public ProjectedOrder fold(int next, @Nullable OrderEvent event) {
        if (event == null) {
            return new ProjectedOrder(next, order == null ? null : Fold.stepOver(order, next));
        }
        return new ProjectedOrder(next, Fold.apply(order, event));
    }

    /** The lines that differ from those of an earlier progress. */
    public List<Item> itemsChangedSince(ProjectedOrder earlier) {
        Set<Item> unchanged = Collections.newSetFromMap(new IdentityHashMap<>());
        unchanged.addAll(earlier.order == null ? List.of() : earlier.order.items());
        return order == null
                ? List.of()
                : order.items().stream()
                        .filter(item -> !unchanged.contains(item))
                        .toList();
    }
}
