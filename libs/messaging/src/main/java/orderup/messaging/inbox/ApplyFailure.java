package orderup.messaging.inbox;

/**
 * A delivery that was not applied.
 *
 * @param dead true if it is at fault itself, and false if it only waits for an earlier event
 */
public record ApplyFailure(DecodedEvent decoded, boolean dead, String reason) {}
