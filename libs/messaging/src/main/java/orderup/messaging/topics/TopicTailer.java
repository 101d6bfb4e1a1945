package orderup.messaging.topics;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import orderup.runtime.BackgroundWorker;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.kafka.core.ConsumerFactory;

/**
 * Reads every partition of one topic, outside any consumer group, for state that each process holds for itself. A
 * batch that fails is read again, and a topic that was made anew is read from its start.
 */
public abstract class TopicTailer extends BackgroundWorker {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final String topicName;
    private final ClusterMonitor cluster;
    private final ConsumerFactory<byte[], byte[]> consumers;
    private @Nullable Consumer<byte[], byte[]> consumer;
    private ClusterMonitor.@Nullable Topic reading;
    private Map<TopicPartition, Long> endAtStart = Map.of();
    private volatile TopicPosition bookmark = TopicPosition.NONE;
    private volatile boolean caughtUp;

    protected TopicTailer(
            String name, String topicName, ClusterMonitor cluster, ConsumerFactory<byte[], byte[]> consumers) {
        super(name);
        this.topicName = topicName;
        this.cluster = cluster;
        this.consumers = consumers;
    }

    /** Takes the next records, in order within each partition. */
    protected abstract void accept(List<ConsumedRecord> letters);

    /** Whether to pass over what is already on the topic, each time that it connects. */
    protected boolean startsAtEnd() {
        return false;
    }

    protected final void resumeFrom(TopicPosition saved) {
        bookmark = saved;
    }

    /** Everything before this has been accepted. */
    public final TopicPosition position() {
        return bookmark;
    }

    /** Whether it has read all that was on the topic when it last connected. */
    public final boolean caughtUp() {
        return caughtUp;
    }

    @Override
    protected void step() throws InterruptedException {
        ClusterMonitor.Topic topic = cluster.topic(topicName).orElse(null);
        if (topic == null || !topic.equals(reading)) {
            disconnect();
        }
        if (topic == null) {
            Thread.sleep(50);
            return;
        }
        Consumer<byte[], byte[]> source = consumer == null ? connect(topic) : consumer;
        ConsumerRecords<byte[], byte[]> records = source.poll(caughtUp ? POLL : Duration.ofMillis(20));
        if (!records.isEmpty()) {
            List<ConsumedRecord> letters = new ArrayList<>(records.count());
            records.forEach(record -> letters.add(ConsumedRecord.of(record, topic.id())));
            accept(letters);
        }
        Map<Integer, Long> offsets = new HashMap<>();
        topic.all().forEach(partition -> offsets.put(partition.partition(), source.position(partition, PATIENCE)));
        bookmark = new TopicPosition(topic.id(), offsets);
        caughtUp = caughtUp
                || endAtStart.entrySet().stream()
                        .allMatch(end -> bookmark.offset(end.getKey().partition()) >= end.getValue());
    }

    private Consumer<byte[], byte[]> connect(ClusterMonitor.Topic topic) {
        Consumer<byte[], byte[]> fresh = consumers.createConsumer();
        consumer = fresh;
        reading = topic;
        fresh.assign(topic.all());
        endAtStart = fresh.endOffsets(topic.all(), PATIENCE);
        TopicPosition from = bookmark.topicId().equals(topic.id()) ? bookmark : TopicPosition.NONE;
        if (!startsAtEnd() && !from.equals(TopicPosition.NONE)) {
            Map<TopicPartition, Long> place = topic.all().stream()
                    .collect(Collectors.toMap(partition -> partition, partition -> from.offset(partition.partition())));
            ExpiredRecords.warning("The reader of " + topicName, fresh, place)
                    .ifPresent(LoggerFactory.getLogger(TopicTailer.class)::warn);
        }
        endAtStart.forEach(
                (partition, end) -> fresh.seek(partition, startsAtEnd() ? end : from.offset(partition.partition())));
        return fresh;
    }

    private void disconnect() {
        caughtUp = false;
        if (consumer != null) {
            Consumer<byte[], byte[]> old = consumer;
            consumer = null;
            old.close(CloseOptions.timeout(Duration.ZERO));
        }
    }

    @Override
    protected void reset() {
        disconnect();
    }
}
