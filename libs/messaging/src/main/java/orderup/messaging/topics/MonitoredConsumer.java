package orderup.messaging.topics;

import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;

/** A consumer whose lag is reported in health checks and metrics. */
public interface MonitoredConsumer {
    /**
     * The consumer's name. A service's main consumer has the service's name. Any other adds a hyphen and a name of its
     * own, as in {@code server-webhooks}.
     */
    String consumer();

    String topicName();

    /** For each partition that it has started to read, the offset up to which it has processed the records. */
    Map<Integer, Long> processedOffsets(ClusterMonitor.Topic topic, Admin admin)
            throws ExecutionException, InterruptedException;

    /** Whether its last batch failed, and is being tried again. */
    default boolean failing() {
        return false;
    }

    static String serviceOf(String consumer) {
        return consumer.replaceFirst("-.*", "");
    }
}
