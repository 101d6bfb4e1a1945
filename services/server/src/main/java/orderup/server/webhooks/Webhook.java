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
 */
record Webhook(
        UUID id, String restaurant, String url, @Nullable List<String> events, String secret, Instant createdAt) {
    boolean wants(OrderEvent event) {
        return events == null || events.contains(event.eventName());
    }
}
