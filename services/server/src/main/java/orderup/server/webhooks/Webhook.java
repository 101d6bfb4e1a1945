package orderup.server.webhooks;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import orderup.contracts.OrderEvent;
import org.jspecify.annotations.Nullable;

/**
 * Where one restaurant's events are sent.
 *
 * @param events the names of those that it wants, or null for all
 * @param since it gets the events stamped from this time on: when it was made, unless a clock turned out to be behind
 */
record Webhook(
        UUID id,
        String restaurant,
        String url,
        @Nullable List<String> events,
        String secret,
        Instant createdAt,
        Instant since) {
    boolean wants(OrderEvent event) {
        return events == null || events.contains(event.eventName());
    }
}
