package orderup.server.board;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import orderup.contracts.EventCodec;
import orderup.contracts.Pulse;
import orderup.contracts.Topics;
import orderup.messaging.topics.ClusterMonitor;
import orderup.messaging.topics.ConsumedRecord;
import orderup.messaging.topics.TopicPosition;
import orderup.messaging.topics.TopicTailer;
import org.slf4j.LoggerFactory;
import org.springframework.kafka.core.ConsumerFactory;
import org.springframework.stereotype.Component;

/**
 * Tells whether the board is up to date. An open connection does not prove that, so this follows the kitchen's pulse.
 * The kitchen sends a pulse through Kafka when its outbox is empty, and the pulse names the offsets that the board must
 * have reached.
 */
@Component
class BoardLiveness extends TopicTailer {
    /** A heartbeat is sent every second, so a screen learns within four seconds that the pulses have stopped. */
    private static final Duration MAX_PULSE_AGE = Duration.ofSeconds(3);

    private final BoardConsumer consumer;
    private final EventCodec codec;
    private final Cache<Pulse, Boolean> recentPulses = Caffeine.newBuilder()
            .expireAfterWrite(MAX_PULSE_AGE)
            .maximumSize(1_000)
            .build();

    BoardLiveness(
            BoardConsumer consumer,
            EventCodec codec,
            ClusterMonitor cluster,
            ConsumerFactory<byte[], byte[]> consumers) {
        super("watch on the kitchen's pulse", Topics.PULSE, cluster, consumers);
        this.consumer = consumer;
        this.codec = codec;
    }

    boolean live() {
        TopicPosition position = consumer.position();
        return consumer.caughtUp()
                && recentPulses.asMap().keySet().stream().anyMatch(pulse -> reached(position, pulse));
    }

    private static boolean reached(TopicPosition position, Pulse pulse) {
        return pulse.topicId().equals(position.topicId())
                && IntStream.range(0, pulse.offsets().size())
                        .allMatch(n -> position.offset(n) >= pulse.offsets().get(n));
    }

    @Override
    protected boolean startsAtEnd() {
        return true;
    }

    @Override
    protected void accept(List<ConsumedRecord> records) {
        for (ConsumedRecord record : records) {
            try {
                recentPulses.put(codec.decode(record.envelope(), Pulse.class), true);
            } catch (IOException e) {
                LoggerFactory.getLogger(BoardLiveness.class).info("Passed over a pulse: {}", e.getMessage());
            }
        }
    }
}
