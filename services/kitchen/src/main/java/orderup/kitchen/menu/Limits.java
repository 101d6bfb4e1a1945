package orderup.kitchen.menu;

/** How large an order and its parts may be. */
public final class Limits {
    public static final int LINES = 1_000;
    public static final int NAME = 200;
    public static final int LABEL = 100;
    public static final int NOTE = 2_000;
    public static final int MODIFIERS = 50;
    public static final String LEAST_QUANTITY = "0.001";
    public static final String MOST_QUANTITY = "9999";
    public static final String MOST_MONEY = "999999999";

    /** The whole order as JSON. It leaves room for the names and times that steps add, in one Kafka record. */
    public static final int BYTES = 600_000;

    private Limits() {}
}
