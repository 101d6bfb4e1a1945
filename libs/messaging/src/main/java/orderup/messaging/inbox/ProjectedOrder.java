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
import orderup.messaging.inbox.DeadLetter.State;
import org.jspecify.annotations.Nullable;

/**
 * An order as one consumer knows it, with the version of the last event that the consumer applied.
 *
 * @param order null before the order is placed, and after the consumer has forgotten everything but its version
 */
public record ProjectedOrder(int version, @Nullable Order order) {
    public static final ProjectedOrder NONE = new ProjectedOrder(0, null);

    /**
     * The state after an event. Returns nothing if the event is a repeat. If the event cannot be applied, returns
     * nothing and reports it to {@code failures}.
     */
    public Optional<ProjectedOrder> after(DecodedEvent decoded, Consumer<ApplyFailure> failures) {
        if (!decoded.comesNextAfter(version, failures)) {
            return Optional.empty();
        }
        try {
            return Optional.of(fold(decoded.version(), decoded.event()));
        } catch (IllegalArgumentException e) {
            failures.accept(new ApplyFailure(decoded, State.DEAD, String.valueOf(e.getMessage())));
            return Optional.empty();
        }
    }

    /** The state after an event that is known to come next. Null stands for an event of an unknown type. */
    public ProjectedOrder fold(int next, @Nullable OrderEvent event) {
        if (event == null) {
            return new ProjectedOrder(next, order == null ? null : Fold.stepOver(order, next));
        }
        return new ProjectedOrder(next, Fold.apply(order, event));
    }

    /**
     * The lines that are new or have changed since an earlier state. The fold keeps unchanged lines as the same
     * objects, so they are compared by identity.
     */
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
