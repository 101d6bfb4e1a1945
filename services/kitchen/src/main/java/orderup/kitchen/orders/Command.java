package orderup.kitchen.orders;

/** Something asked of an order. It publishes events into the decision, or none if all is done, or refuses. */
@FunctionalInterface
interface Command {
    void decide(Decision decision);
}
