package orderup.contracts;

/** The Kafka topics. The kitchen is the only writer of each. */
public final class Topics {
    /** Every {@link OrderEvent}, keyed by order id. */
    public static final String ORDERS = "orderup.orders.v1";

    /** The latest state of each {@link Restaurant} as JSON, keyed by its id, and compacted. */
    public static final String RESTAURANTS = "orderup.restaurants.v1";

    /** A {@link Pulse} as JSON twice a second, as long as the kitchen is not behind with publishing its events. */
    public static final String PULSE = "orderup.pulse.v1";

    /**
     * Every {@link ImportEvent}, keyed by the id of the sale or of the withdrawn import. Only the ledger reads it,
     * because it is history.
     */
    public static final String IMPORTS = "orderup.imports.v1";

    private Topics() {}
}
