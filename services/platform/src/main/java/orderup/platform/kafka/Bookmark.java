package orderup.platform.kafka;

import java.util.Map;

/** How far a topic has been read: for each partition, the offset of the next record. */
public record Bookmark(String topicId, Map<Integer, Long> offsets) {
    public static final Bookmark NONE = new Bookmark("", Map.of());

    public long offset(int partition) {
        return offsets.getOrDefault(partition, 0L);
    }
}
