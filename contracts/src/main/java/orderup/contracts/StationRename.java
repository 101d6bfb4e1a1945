package orderup.contracts;

import java.time.Instant;

/**
 * A station got a new name.
 *
 * @param version the first version of the restaurant that has the new name
 * @param at no later than any {@link OrderEvent.StationRenamed} that this rename caused
 */
public record StationRename(int version, String from, String to, Instant at) {}
