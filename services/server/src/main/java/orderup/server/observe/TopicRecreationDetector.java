package orderup.server.observe;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.function.BooleanSupplier;
import orderup.contracts.Topics;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.common.Uuid;
import org.jspecify.annotations.Nullable;

/**
 * Notices when the orders topic has been deleted and created again. A Kafka consumer would not notice, and would use
 * its old offsets on the new topic.
 */
final class TopicRecreationDetector implements AutoCloseable {
    private static final int TIMEOUT_MS = 2_000;

    private final Admin admin;
    private @Nullable Uuid knownId;

    TopicRecreationDetector(Map<String, Object> kafka) {
        admin = Admin.create(kafka);
    }

    /**
     * Waits until Kafka reports that the topic exists. Returns false if the topic has a new id, or if {@code giveUp}
     * ended the wait.
     */
    boolean unchanged(BooleanSupplier giveUp) {
        try {
            while (!giveUp.getAsBoolean()) {
                try {
                    Uuid before = knownId;
                    knownId = admin.describeTopics(
                                    List.of(Topics.ORDERS), new DescribeTopicsOptions().timeoutMs(TIMEOUT_MS))
                            .allTopicNames()
                            .get()
                            .values()
                            .iterator()
                            .next()
                            .topicId();
                    return before == null || before.equals(knownId);
                } catch (ExecutionException e) {
                    Thread.sleep(200);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return false;
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
    }
}
