package orderup.messaging.inbox;

/**
 * An event that a projection did not apply.
 *
 * @param dead true if the event itself is faulty, and false if it only has to wait for an earlier event
 */
public record ApplyFailure(DecodedEvent decoded, boolean dead, String reason) {}
