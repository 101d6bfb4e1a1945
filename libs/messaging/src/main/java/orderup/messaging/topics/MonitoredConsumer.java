package orderup.messaging.topics;

import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;

/** A reader whose distance from the end of its topic is watched. */
public interface MonitoredConsumer {
    /** Its service's name, and after a hyphen its own if it is not that service's main one: {@code server-webhooks}. */
    String consumer();

    String topicName();

    /** For each partition that it has begun, the offset up to which its work is done. */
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
