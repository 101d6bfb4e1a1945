package orderup.server.board;

import java.util.List;
import java.util.Map;
import java.util.Set;
import orderup.contracts.Topics;
import orderup.contracts.format.Json;
import orderup.messaging.inbox.Inbox;
import orderup.messaging.topics.ClusterMonitor;
import orderup.messaging.topics.ConsumedRecord;
import orderup.messaging.topics.MonitoredConsumer;
import orderup.messaging.topics.TopicPosition;
import orderup.messaging.topics.TopicTailer;
import org.apache.kafka.clients.admin.Admin;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.kafka.core.ConsumerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Reads the orders topic into the board. It starts from the last checkpoint, and saves a new one every ten seconds. */
@Component
class BoardConsumer extends TopicTailer implements MonitoredConsumer {
    private final Board board;
    private final Inbox inbox;
    private final JdbcClient db;
    private volatile boolean restored;
    private TopicPosition saved = TopicPosition.NONE;

    BoardConsumer(
            Board board,
            Inbox serverInbox,
            ClusterMonitor cluster,
            ConsumerFactory<byte[], byte[]> consumers,
            JdbcClient db) {
        super("board", Topics.ORDERS, cluster, consumers);
        this.board = board;
        this.inbox = serverInbox;
        this.db = db;
    }

    /**
     * What is stored as JSON in {@code server.checkpoint}. Any copy of the server can start from the checkpoint of any
     * other.
     *
     * @param bookmark how far the topic had been read
     * @param waiting the ids of the orders that waited behind a dead letter
     */
    record Checkpoint(TopicPosition bookmark, Set<String> waiting, Board.Contents board) {}

    /** Whether the checkpoint has been loaded. Until then the board would wrongly look empty. */
    boolean restored() {
        return restored;
    }

    @Override
    protected void step() throws InterruptedException {
        if (!restored()) {
            db.sql("SELECT body FROM server.checkpoint")
                    .query(byte[].class)
                    .optional()
                    .ifPresent(this::restore);
            inbox.open();
            restored = true;
        }
        super.step();
    }

    @Override
    protected void accept(List<ConsumedRecord> records) {
        inbox.accept(records);
    }

    @Override
    public String consumer() {
        return inbox.consumer();
    }

    @Override
    public String topicName() {
        return Topics.ORDERS;
    }

    @Override
    public Map<Integer, Long> processedOffsets(ClusterMonitor.Topic topic, Admin admin) {
        TopicPosition position = position();
        return position.topicId().equals(topic.id()) ? position.offsets() : Map.of();
    }

    private void restore(byte[] json) {
        Checkpoint checkpoint = Json.MAPPER.readValue(json, Checkpoint.class);
        board.restore(checkpoint.board());
        resumeFrom(checkpoint.bookmark());
        checkpoint.waiting().forEach(inbox::release);
    }

    /**
     * The position is read before the board. If the board is ahead of it, some events are only seen twice, and none is
     * lost.
     */
    @Scheduled(initialDelayString = "10s", fixedDelayString = "10s")
    @EventListener(ContextClosedEvent.class)
    synchronized void saveCheckpoint() {
        TopicPosition position = position();
        if (!restored() || position.equals(saved)) {
            return;
        }
        var checkpoint = new Checkpoint(position, Set.copyOf(inbox.heldOrders()), board.contents());
        try {
            db.sql(
                            "INSERT INTO server.checkpoint (body) VALUES (?) ON CONFLICT (one) DO UPDATE SET body = excluded.body")
                    .param(Json.MAPPER.writeValueAsBytes(checkpoint))
                    .update();
            saved = position;
        } catch (DataAccessException e) {
            LoggerFactory.getLogger(BoardConsumer.class)
                    .info("No checkpoint this time; the next start reads further back.", e);
        }
    }
}
