package orderup.messaging.topics;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * Detects records that Kafka deleted before a consumer had read them. Such a consumer goes on from the oldest remaining
 * record, and Kafka does not report the gap.
 */
public final class ExpiredRecords {
    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    private ExpiredRecords() {}

    /** A warning for the operator, if records from these offsets onwards have expired. */
    public static Optional<String> warning(
            String consumerName, Consumer<?, ?> consumer, Map<TopicPartition, Long> nextOffsets) {
        long missed = consumer.beginningOffsets(nextOffsets.keySet(), TIMEOUT).entrySet().stream()
                .mapToLong(first -> Math.max(0, first.getValue() - nextOffsets.getOrDefault(first.getKey(), 0L)))
                .sum();
        return missed == 0
                ? Optional.empty()
                : Optional.of(
                        consumerName + " was away for longer than Kafka keeps events, and has missed " + missed + ".");
    }

    /** The committed offsets, without the partitions that have none. */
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
