package orderup.platform.inbox;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import orderup.contracts.Order;

/**
 * An order as a consumer knows it.
 *
 * @param flagged whether later events of it are held up behind a dead letter, so that it may be out of date
 */
public record Flagged(@JsonUnwrapped Order order, boolean flagged) {}
