package orderup.messaging.topics;

import java.util.Map;

/** How far a topic has been read: for each partition, the offset of the next record. */
public record TopicPosition(String topicId, Map<Integer, Long> offsets) {
    public static final TopicPosition NONE = new TopicPosition("", Map.of());

    public long offset(int partition) {
        return offsets.getOrDefault(partition, 0L);
    }
}
