package orderup.server.observe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import orderup.contracts.Topics;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RebalanceInProgressException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.WakeupException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Follows the orders topic under a name. Kafka keeps the name's place, and shares its work among its processes. */
public final class Observer {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final KafkaConsumer<byte[], byte[]> consumer;
    private final Announcer announcer;
    private final String name;
    private final Clock clock;

    /** @param restaurant null for all; a name keeps a place of its own for each restaurant that it is limited to */
    public Observer(
            Map<String, Object> kafka, String name, @Nullable String restaurant, Announcer announcer, Clock clock) {
        Map<String, Object> settings = new HashMap<>(kafka);
        String group =
                URLEncoder.encode(name, UTF_8) + (restaurant == null ? "" : "@" + URLEncoder.encode(restaurant, UTF_8));
        settings.put(ConsumerConfig.GROUP_ID_CONFIG, "orderup-observer-" + group);
        settings.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
        settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        settings.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        settings.putIfAbsent(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, 6_000);
        settings.putIfAbsent(ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG, 1_000);
        settings.putIfAbsent(ConsumerConfig.METADATA_MAX_AGE_CONFIG, 5_000);
        this.consumer = new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
        this.announcer = announcer;
        this.name = name;
        this.clock = clock;
    }

    /** Announces until {@link #stop} is called. Each place is saved after its lines are written, so none is lost. */
    public void run(boolean fromStart) throws IOException {
        try (consumer) {
            takePlace(fromStart);
            consumer.subscribe(List.of(Topics.ORDERS));
            while (true) {
                ConsumerRecords<byte[], byte[]> records = consumer.poll(Duration.ofSeconds(1));
                if (!records.isEmpty()) {
                    announcer.announce(records);
                    save(records.nextOffsets());
                }
            }
        } catch (WakeupException e) {
            announcer.warn(name + " has stopped.");
        }
    }

    /** May be called from any thread. */
    public void stop() {
        consumer.wakeup();
    }

    /** A new name's place is saved at once, so that it misses nothing even if it is stopped before any event. */
    private void takePlace(boolean fromStart) {
        Set<TopicPartition> partitions = consumer.partitionsFor(Topics.ORDERS, PATIENCE).stream()
                .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                .collect(Collectors.toSet());
        Map<TopicPartition, OffsetAndMetadata> place = new HashMap<>(consumer.committed(partitions));
        place.values().removeIf(Objects::isNull);
        announcer.heardUpTo(fromStart && place.isEmpty() ? Instant.MIN : clock.instant());
        if (place.isEmpty() && !fromStart) {
            consumer.endOffsets(partitions)
                    .forEach((partition, end) -> place.put(partition, new OffsetAndMetadata(end)));
            save(place);
            announcer.warn(name + " is listening, from now on.");
        } else if (place.isEmpty()) {
            announcer.warn(name + " is listening, from the start.");
        } else {
            warnOfMissed(place);
            announcer.warn(name + " is listening, from where " + name + " stopped.");
        }
    }

    private void warnOfMissed(Map<TopicPartition, OffsetAndMetadata> place) {
        Map<TopicPartition, Long> first = consumer.beginningOffsets(place.keySet());
        long missed = place.entrySet().stream()
                .mapToLong(at -> Math.max(
                        0, first.getOrDefault(at.getKey(), 0L) - at.getValue().offset()))
                .sum();
        if (missed > 0) {
            announcer.warn(name + " was away for longer than Kafka keeps events, and has missed " + missed + ".");
        }
    }

    private void save(Map<TopicPartition, OffsetAndMetadata> place) {
        try {
            consumer.commitSync(place, PATIENCE);
        } catch (WakeupException e) {
            save(place);
            throw e;
        } catch (CommitFailedException | RebalanceInProgressException | RetriableException e) {
            // The next batch saves a later place. At worst, another process of this name repeats these lines.
            LoggerFactory.getLogger(Observer.class).debug("The place was not saved.", e);
        }
    }
}
