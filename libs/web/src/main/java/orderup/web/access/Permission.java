package orderup.web.access;

/** What a route can require of its caller. */
public enum Permission {
    /** See the board and the orders on it. */
    READ,
    /** Place orders and take their steps. */
    WORK,
    /** Run one restaurant: its figures, settings and people. */
    MANAGE,
    /** Do things that concern the whole installation. */
    ADMINISTER
}
