package orderup.kitchen.orders.rules;

/**
 * A request to change an order. It publishes events into the decision, publishes none if the change is already made, or
 * throws an {@link OrderRefusal}.
 */
@FunctionalInterface
public interface OrderCommand {
    void decide(Decision decision);

    /** Whether to refuse it if the order becomes too large. A cook's step must never be refused for that. */
    default boolean limitsSize() {
        return true;
    }
}
