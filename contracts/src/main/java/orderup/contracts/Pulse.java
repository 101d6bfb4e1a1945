package orderup.contracts;

import java.time.Instant;
import java.util.List;

/**
 * A message that shows that the kitchen is running. A reader that has reached these offsets is up to date.
 *
 * @param topicId Kafka's id for the orders topic, which changes if the topic is deleted and created again
 * @param offsets for each partition of the orders topic in turn, the offset after the last event that the sender wrote
 */
public record Pulse(Instant at, String topicId, List<Long> offsets) {}
