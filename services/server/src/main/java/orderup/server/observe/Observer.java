package orderup.server.observe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import orderup.contracts.Envelope;
import orderup.contracts.Topics;
import orderup.messaging.topics.ConsumedRecord;
import orderup.messaging.topics.ExpiredRecords;
import orderup.runtime.ClockStepDetector;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RebalanceInProgressException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Reads the orders topic and passes its records to an {@link Announcer}. The observer's name is its consumer group. So
 * Kafka keeps the offsets of each name, and shares the partitions among processes with the same name.
 */
public final class Observer {
    private static final Duration KAFKA_TIMEOUT = Duration.ofSeconds(10);

    private final Map<String, Object> settings;
    private final Announcer announcer;
    private final String name;
    private final Clock clock;
    private volatile boolean stopping;

    /** @param restaurant the only restaurant to follow, or null for all. A name has separate offsets for each value. */
    public Observer(
            Map<String, Object> kafka, String name, @Nullable String restaurant, Announcer announcer, Clock clock) {
        settings = new HashMap<>(kafka);
        String group =
                URLEncoder.encode(name, UTF_8) + (restaurant == null ? "" : "@" + URLEncoder.encode(restaurant, UTF_8));
        settings.put(ConsumerConfig.GROUP_ID_CONFIG, "orderup-observer-" + group);
        settings.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
        settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        settings.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        settings.putIfAbsent(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, 6_000);
        settings.putIfAbsent(ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG, 1_000);
        settings.putIfAbsent(ConsumerConfig.METADATA_MAX_AGE_CONFIG, 5_000);
        this.announcer = announcer;
        this.name = name;
        this.clock = clock;
    }

    /** Runs until {@link #stop} is called. Offsets are committed after their lines are written, so no line is lost. */
    public void run(boolean fromStart) throws IOException {
        try (var topic = new TopicRecreationDetector(settings)) {
            try (var consumer = connect()) {
                chooseStartOffsets(consumer, fromStart, topic);
                consume(consumer, topic);
            }
            while (!stopping) {
                try (var consumer = connect()) {
                    consume(consumer, topic);
                }
            }
        }
        announcer.warn(name + " has stopped.");
    }

    /** May be called from any thread. */
    public void stop() {
        stopping = true;
    }

    private KafkaConsumer<byte[], byte[]> connect() {
        return new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    /**
     * Returns when the observer is stopped, or when it needs a new Kafka consumer. It needs one after the topic was
     * recreated, and after the clock stepped back.
     */
    private void consume(KafkaConsumer<byte[], byte[]> consumer, TopicRecreationDetector topic) throws IOException {
        consumer.subscribe(List.of(Topics.ORDERS));
        var clockSteps = new ClockStepDetector();
        while (!stopping && !clockSteps.steppedBack()) {
            ConsumerRecords<byte[], byte[]> records = consumer.poll(Duration.ofMillis(500));
            if (!topic.unchanged(() -> stopping)) {
                if (!stopping) {
                    announcer.warn("The topic is new, so " + name + " reads it from its start.");
                }
                return;
            }
            if (!records.isEmpty()) {
                announcer.announce(records);
                Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
                records.forEach(record -> offsets.put(
                        new TopicPartition(record.topic(), record.partition()),
                        new OffsetAndMetadata(record.offset() + 1, timeOf(record))));
                commit(consumer, offsets);
            }
        }
    }

    /**
     * The offsets of a new name are committed at once, so that it misses nothing even if it is stopped before its first
     * event. A time is stored with each offset, because only the time is still useful after the topic is lost.
     */
    private void chooseStartOffsets(
            KafkaConsumer<byte[], byte[]> consumer, boolean fromStart, TopicRecreationDetector topic) {
        Set<TopicPartition> partitions = consumer.partitionsFor(Topics.ORDERS, KAFKA_TIMEOUT).stream()
                .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                .collect(Collectors.toSet());
        if (!partitions.isEmpty()) {
            topic.unchanged(() -> stopping);
        }
        Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>(consumer.committed(partitions));
        offsets.values().removeIf(Objects::isNull);
        String from = "from the start";
        if (!offsets.isEmpty()) {
            ExpiredRecords.warning(name, consumer, ExpiredRecords.offsets(offsets))
                    .ifPresent(announcer::warn);
            from = "from where " + name + " stopped";
        } else if (!fromStart) {
            String now = Long.toString(clock.millis());
            consumer.endOffsets(partitions)
                    .forEach((partition, end) -> offsets.put(partition, new OffsetAndMetadata(end, now)));
            commit(consumer, offsets);
            from = "from now on";
        }
        offsets.forEach((partition, at) -> announcer.skipReplaysUpTo(
                partition.partition(),
                at.metadata().matches("\\d{1,15}")
                        ? Instant.ofEpochMilli(Long.parseLong(at.metadata()))
                        : clock.instant()));
        announcer.warn(name + " is listening, " + from + ".");
    }

    private static String timeOf(ConsumerRecord<byte[], byte[]> record) {
        try {
            return Long.toString(
                    Instant.parse(ConsumedRecord.envelope(record).headers().getOrDefault(Envelope.TIME, ""))
                            .toEpochMilli());
        } catch (DateTimeException | ArithmeticException e) {
            return Long.toString(record.timestamp());
        }
    }

    private static void commit(KafkaConsumer<byte[], byte[]> consumer, Map<TopicPartition, OffsetAndMetadata> offsets) {
        try {
            consumer.commitSync(offsets, KAFKA_TIMEOUT);
        } catch (CommitFailedException | RebalanceInProgressException | RetriableException e) {
            // The next batch commits later offsets. At worst, another process with this name prints these lines again.
            LoggerFactory.getLogger(Observer.class).debug("The place was not saved.", e);
        }
    }
}
