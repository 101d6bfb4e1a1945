package orderup.server.webhooks;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import orderup.contracts.OrderEvent;
import org.jspecify.annotations.Nullable;

/**
 * A URL to which one restaurant's events are sent.
 *
 * @param events the names of the events that it wants, or null for all
 * @param since it gets the events from this time on. This is the time of its creation, unless a clock was found to be
 *     behind.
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
