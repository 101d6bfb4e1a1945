package orderup.messaging.inbox;

import orderup.messaging.inbox.DeadLetter.State;

/**
 * An event that a projection did not apply.
 *
 * @param state {@code DEAD} if the event itself is at fault, and {@code PARKED} if it only waits for an earlier one
 */
public record ApplyFailure(DecodedEvent decoded, State state, String reason) {}
