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

/** Tells whether the orders topic is still the same one. A consumer would carry its offsets over to a new one. */
final class TopicRecreationDetector implements AutoCloseable {
    private static final int TIMEOUT_MS = 2_000;

    private final Admin admin;
    private @Nullable Uuid known;

    TopicRecreationDetector(Map<String, Object> kafka) {
        admin = Admin.create(kafka);
    }

    /** Waits until Kafka has the topic and says so. Returns false if it is a new one, or on giving up. */
    boolean unchanged(BooleanSupplier giveUp) {
        try {
            while (!giveUp.getAsBoolean()) {
                try {
                    Uuid before = known;
                    known = admin.describeTopics(
                                    List.of(Topics.ORDERS), new DescribeTopicsOptions().timeoutMs(TIMEOUT_MS))
                            .allTopicNames()
                            .get()
                            .values()
                            .iterator()
                            .next()
                            .topicId();
                    return before == null || before.equals(known);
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
