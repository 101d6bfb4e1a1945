package orderup.messaging.inbox;

import java.util.List;

/** What a consumer makes of order events. */
public interface Projection {
    /**
     * Applies the deliveries in order, passing over repeats. Throws only for an outage, after which it is given the
     * same deliveries again.
     *
     * @return those that it could not apply
     */
    List<ApplyFailure> apply(List<DecodedEvent> deliveries);
}
