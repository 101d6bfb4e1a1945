package orderup.kitchen.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import orderup.contracts.Envelope;
import orderup.contracts.EventCodec;
import orderup.contracts.Pulse;
import orderup.contracts.Topics;
import orderup.contracts.format.Json;
import orderup.kitchen.outbox.Outbox.Entry;
import orderup.messaging.topics.ClusterMonitor;
import orderup.runtime.tracing.TraceContext;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.MediaType;
import org.springframework.kafka.core.KafkaTemplate;
import org.springframework.kafka.support.SendResult;
import org.springframework.stereotype.Component;

/** Puts records on Kafka so that none overtakes an earlier one with its key. */
@Component
class Sender {
    private static final Logger log = LoggerFactory.getLogger(Sender.class);
    private static final Duration TURN = Duration.ofMillis(500);
    private static final Duration PATIENCE = Duration.ofSeconds(6);

    private final KafkaTemplate<byte[], byte[]> kafka;
    private final Clock clock;
    private final Map<String, Counter> published = new HashMap<>();
    private final Map<Integer, Long> written = new HashMap<>();

    /** The keys of records that the broker will not take. They are tried again once a minute. */
    private final Cache<String, Boolean> refused =
            Caffeine.newBuilder().expireAfterWrite(Duration.ofMinutes(1)).build();

    Sender(KafkaTemplate<byte[], byte[]> kafka, Clock clock, MeterRegistry meters) {
        this.kafka = kafka;
        this.clock = clock;
        EventCodec.types()
                .keySet()
                .forEach(type -> published.put(
                        type,
                        Counter.builder("orderup.events.published")
                                .description("Order events that Kafka has acknowledged")
                                .tag("type", type)
                                .register(meters)));
    }

    Set<String> refusedKeys() {
        return Set.copyOf(refused.asMap().keySet());
    }

    /**
     * Sends in waves of one record for each key, and waits for each wave. Were two events of an order in flight at
     * once, the first could fail and the second arrive. Stops early when its turn is up.
     *
     * @return the records that Kafka has acknowledged
     */
    List<Entry> send(List<Entry> entries) throws ExecutionException, InterruptedException, TimeoutException {
        Map<String, Queue<Entry>> byKey = new LinkedHashMap<>();
        entries.forEach(entry ->
                byKey.computeIfAbsent(entry.key(), key -> new ArrayDeque<>()).add(entry));
        List<Entry> sent = new ArrayList<>();
        long deadline = System.nanoTime() + TURN.toNanos();
        while (!byKey.isEmpty() && System.nanoTime() < deadline) {
            List<Entry> wave = byKey.values().stream().map(Queue::remove).toList();
            List<CompletableFuture<SendResult<byte[], byte[]>>> answers =
                    wave.stream().map(this::start).toList();
            kafka.flush();
            ExecutionException failure = null;
            for (int i = 0; i < wave.size(); i++) {
                try {
                    note(
                            wave.get(i),
                            answers.get(i)
                                    .get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                                    .getRecordMetadata());
                    sent.add(wave.get(i));
                } catch (ExecutionException e) {
                    byKey.remove(wave.get(i).key());
                    failure = heldBack(wave.get(i), e) ? failure : e;
                }
            }
            // While one partition is away, what the others took must count, or it would be sent again and again.
            if (failure != null && sent.isEmpty()) {
                throw failure;
            }
            byKey.values().removeIf(Queue::isEmpty);
        }
        return sent;
    }

    /** Tells the boards how far they must have read to be up to date. */
    void pulse(ClusterMonitor.Topic orders) throws ExecutionException, InterruptedException, TimeoutException {
        List<Long> offsets = IntStream.range(0, orders.partitions())
                .mapToObj(n -> written.getOrDefault(n, 0L))
                .toList();
        var pulse = new Pulse(clock.instant(), orders.id(), offsets);
        var envelope = new Envelope(
                null,
                Map.of(Envelope.CONTENT_TYPE, MediaType.APPLICATION_JSON_VALUE),
                Json.MAPPER.writeValueAsBytes(pulse));
        var answer = kafka.send(record(Topics.PULSE, envelope));
        kafka.flush();
        answer.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Closes the producer, and drops the offsets, which may be those of a lost topic. */
    void reset() {
        written.clear();
        kafka.getProducerFactory().reset();
    }

    private CompletableFuture<SendResult<byte[], byte[]>> start(Entry entry) {
        try {
            return kafka.send(record(entry.topic(), entry.envelope()));
        } catch (org.springframework.kafka.KafkaException e) {
            if (isRefusal(e)) {
                return CompletableFuture.failedFuture(e);
            }
            throw e;
        }
    }

    private void note(Entry entry, RecordMetadata place) {
        if (entry.topic().equals(Topics.ORDERS)) {
            written.merge(place.partition(), place.offset() + 1, Math::max);
            Optional.ofNullable(published.get(entry.envelope().eventName())).ifPresent(Counter::increment);
            TraceContext.logStep("kitchen", "published", entry.envelope());
        }
    }

    /** Returns false if the fault is not the record's. */
    private boolean heldBack(Entry entry, ExecutionException failure) {
        if (!isRefusal(failure)) {
            return false;
        }
        log.warn(
                "Kafka refuses a record of {}, which is held back: {}",
                entry.key(),
                NestedExceptionUtils.getMostSpecificCause(failure).getMessage());
        refused.put(entry.key(), true);
        return true;
    }

    private static boolean isRefusal(Exception e) {
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(e);
        return cause instanceof RecordTooLargeException || cause instanceof InvalidRecordException;
    }

    private static ProducerRecord<byte[], byte[]> record(String topic, Envelope envelope) {
        String key = envelope.key();
        var record = new ProducerRecord<>(topic, key == null ? null : key.getBytes(UTF_8), envelope.body());
        envelope.headers().forEach((name, value) -> record.headers().add(name, value.getBytes(UTF_8)));
        return record;
    }
}
