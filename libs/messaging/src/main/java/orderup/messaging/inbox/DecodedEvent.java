package orderup.messaging.inbox;

import orderup.contracts.OrderEvent;
import orderup.messaging.topics.ConsumedRecord;
import org.jspecify.annotations.Nullable;

/**
 * A record that could be read.
 *
 * @param event null if its type is unknown here
 * @param gapAllowed whether the operator has discarded a record of this order, so that a missing version is expected
 */
public record DecodedEvent(
        ConsumedRecord record,
        String orderId,
        int version,
        @Nullable OrderEvent event,
        boolean gapAllowed) {}
