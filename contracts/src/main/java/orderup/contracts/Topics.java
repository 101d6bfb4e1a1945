package orderup.contracts;

/** The Kafka topics. The kitchen is the only writer of each. */
public final class Topics {
    /** Every {@link OrderEvent}, keyed by order id. */
    public static final String ORDERS = "orderup.orders.v1";

    /** The latest state of each {@link Restaurant} as JSON, keyed by its id, and compacted. */
    public static final String RESTAURANTS = "orderup.restaurants.v1";

    /** A {@link Pulse} as JSON twice a second, for as long as the kitchen keeps up with its publishing. */
    public static final String PULSE = "orderup.pulse.v1";

    /** Every {@link ImportEvent}, keyed by the sale's id or a withdrawn import's. It is history, which only the ledger reads. */
    public static final String IMPORTS = "orderup.imports.v1";

    private Topics() {}
}
