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

/** Follows the orders topic under a name. Kafka keeps the name's place, and shares its work among its processes. */
public final class Observer {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Map<String, Object> settings;
    private final Announcer announcer;
    private final String name;
    private final Clock clock;
    private volatile boolean stopping;

    /** A name keeps a place of its own for each restaurant that it is limited to; null stands for all. */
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

    /** Announces until {@link #stop} is called. Each place is saved after its lines are written, so none is lost. */
    public void run(boolean fromStart) throws IOException {
        try (var topic = new TopicRecreationDetector(settings)) {
            try (var consumer = connect()) {
                takePlace(consumer, fromStart, topic);
                follow(consumer, topic);
            }
            while (!stopping) {
                try (var consumer = connect()) {
                    follow(consumer, topic);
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

    /** Returns when it is to stop, or when it needs a new consumer: for a new topic, or on a clock that stepped back. */
    private void follow(KafkaConsumer<byte[], byte[]> consumer, TopicRecreationDetector topic) throws IOException {
        consumer.subscribe(List.of(Topics.ORDERS));
        var wall = new ClockStepDetector();
        while (!stopping && !wall.steppedBack()) {
            ConsumerRecords<byte[], byte[]> records = consumer.poll(Duration.ofMillis(500));
            if (!topic.unchanged(() -> stopping)) {
                if (!stopping) {
                    announcer.warn("The topic is new, so " + name + " reads it from its start.");
                }
                return;
            }
            if (!records.isEmpty()) {
                announcer.announce(records);
                Map<TopicPartition, OffsetAndMetadata> place = new HashMap<>();
                records.forEach(record -> place.put(
                        new TopicPartition(record.topic(), record.partition()),
                        new OffsetAndMetadata(record.offset() + 1, timeOf(record))));
                save(consumer, place);
            }
        }
    }

    /**
     * A new name's place is saved at once, so that it misses nothing even if it is stopped before any event. A place
     * also holds a time, which is all that still means something after the topic is lost.
     */
    private void takePlace(KafkaConsumer<byte[], byte[]> consumer, boolean fromStart, TopicRecreationDetector topic) {
        Set<TopicPartition> partitions = consumer.partitionsFor(Topics.ORDERS, PATIENCE).stream()
                .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                .collect(Collectors.toSet());
        if (!partitions.isEmpty()) {
            topic.unchanged(() -> stopping);
        }
        Map<TopicPartition, OffsetAndMetadata> place = new HashMap<>(consumer.committed(partitions));
        place.values().removeIf(Objects::isNull);
        String from = "from the start";
        if (!place.isEmpty()) {
            ExpiredRecords.warning(name, consumer, ExpiredRecords.offsets(place))
                    .ifPresent(announcer::warn);
            from = "from where " + name + " stopped";
        } else if (!fromStart) {
            String now = Long.toString(clock.millis());
            consumer.endOffsets(partitions)
                    .forEach((partition, end) -> place.put(partition, new OffsetAndMetadata(end, now)));
            save(consumer, place);
            from = "from now on";
        }
        place.forEach((partition, at) -> announcer.heardUpTo(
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

    private static void save(KafkaConsumer<byte[], byte[]> consumer, Map<TopicPartition, OffsetAndMetadata> place) {
        try {
            consumer.commitSync(place, PATIENCE);
        } catch (CommitFailedException | RebalanceInProgressException | RetriableException e) {
            // The next batch saves a later place. At worst, another process of this name repeats these lines.
            LoggerFactory.getLogger(Observer.class).debug("The place was not saved.", e);
        }
    }
}
