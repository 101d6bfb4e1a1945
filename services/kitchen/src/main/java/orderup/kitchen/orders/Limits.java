package orderup.kitchen.orders;

/** How large an order and its parts may be. */
final class Limits {
    static final int LINES = 1_000;
    static final int NAME = 200;
    static final int LABEL = 100;
    static final int NOTE = 2_000;
    static final int MODIFIERS = 50;
    static final String LEAST_QUANTITY = "0.001";
    static final String MOST_QUANTITY = "9999";
    static final String MOST_MONEY = "999999999";

    /** The whole order as JSON. It leaves room for the names and times that steps add, in one Kafka record. */
    static final int BYTES = 600_000;

    private Limits() {}
}
