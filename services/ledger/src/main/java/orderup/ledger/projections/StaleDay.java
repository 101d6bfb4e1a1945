package orderup.ledger.projections;

import java.time.LocalDate;

/**
 * A business day whose totals must be computed again.
 *
 * @param imported whether this concerns the day's imported orders or its live ones, which have separate totals
 */
record StaleDay(String restaurant, LocalDate date, boolean imported) {
    /** The name of the day's advisory lock. It must not change, because copies of different releases share the lock. */
    String lockName() {
        return "orderup.tally Day[restaurant=" + restaurant + ", date=" + date + ", imported=" + imported + "]";
    }
}
