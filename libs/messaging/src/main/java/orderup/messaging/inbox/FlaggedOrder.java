package orderup.messaging.inbox;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import orderup.contracts.Order;

/**
 * An order as a consumer knows it.
 *
 * @param flagged whether later events of it are held up behind a dead letter, so that it may be out of date
 */
@Schema(name = "Flagged")
public record FlaggedOrder(@JsonUnwrapped Order order, boolean flagged) {}
