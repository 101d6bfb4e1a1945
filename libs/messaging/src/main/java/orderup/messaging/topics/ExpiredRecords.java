package orderup.messaging.topics;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** A consumer whose place has expired goes on from the oldest record, and Kafka says nothing of those in between. */
public final class ExpiredRecords {
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private ExpiredRecords() {}

    /** What to tell the operator, if records have expired ahead of these offsets. */
    public static Optional<String> warning(String who, Consumer<?, ?> consumer, Map<TopicPartition, Long> place) {
        long missed = consumer.beginningOffsets(place.keySet(), PATIENCE).entrySet().stream()
                .mapToLong(first -> Math.max(0, first.getValue() - place.getOrDefault(first.getKey(), 0L)))
                .sum();
        return missed == 0
                ? Optional.empty()
                : Optional.of(who + " was away for longer than Kafka keeps events, and has missed " + missed + ".");
    }

    /** The offsets of the partitions that have any. */
    public static Map<TopicPartition, Long> offsets(Map<TopicPartition, @Nullable OffsetAndMetadata> committed) {
        Map<TopicPartition, Long> offsets = new HashMap<>();
        committed.forEach((partition, at) -> {
            if (at != null) {
                offsets.put(partition, at.offset());
            }
        });
        return offsets;
    }
}
