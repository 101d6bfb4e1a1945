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
 * Whether the board is up to date. An open socket proves nothing, so this goes by the kitchen's pulse, which comes the
 * whole way: from an emptied outbox, through Kafka, naming the offsets that the board must have reached.
 */
@Component
class BoardLiveness extends TopicTailer {
    /** With a heartbeat every second, a screen knows within four. */
    private static final Duration FRESH = Duration.ofSeconds(3);

    private final BoardConsumer feed;
    private final EventCodec codec;
    private final Cache<Pulse, Boolean> fresh =
            Caffeine.newBuilder().expireAfterWrite(FRESH).maximumSize(1_000).build();

    BoardLiveness(
            BoardConsumer feed, EventCodec codec, ClusterMonitor cluster, ConsumerFactory<byte[], byte[]> consumers) {
        super("watch on the kitchen's pulse", Topics.PULSE, cluster, consumers);
        this.feed = feed;
        this.codec = codec;
    }

    boolean live() {
        TopicPosition bookmark = feed.position();
        return feed.caughtUp() && fresh.asMap().keySet().stream().anyMatch(pulse -> reached(bookmark, pulse));
    }

    private static boolean reached(TopicPosition bookmark, Pulse pulse) {
        return pulse.topicId().equals(bookmark.topicId())
                && IntStream.range(0, pulse.offsets().size())
                        .allMatch(n -> bookmark.offset(n) >= pulse.offsets().get(n));
    }

    @Override
    protected boolean startsAtEnd() {
        return true;
    }

    @Override
    protected void accept(List<ConsumedRecord> letters) {
        for (ConsumedRecord letter : letters) {
            try {
                fresh.put(codec.decode(letter.envelope(), Pulse.class), true);
            } catch (IOException e) {
                LoggerFactory.getLogger(BoardLiveness.class).info("Passed over a pulse: {}", e.getMessage());
            }
        }
    }
}
