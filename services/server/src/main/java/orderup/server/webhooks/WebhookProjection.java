package orderup.server.webhooks;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orderup.contracts.OrderEvent;
import orderup.messaging.inbox.ApplyFailure;
import orderup.messaging.inbox.DecodedEvent;
import orderup.messaging.inbox.Projection;
import orderup.messaging.topics.ConsumedRecord;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Turns events into pending deliveries: each once for each webhook that wants it, in its order's sequence. */
@Component
class WebhookProjection implements Projection {
    /** Events of this age may simply have been on their way when the webhook was made. */
    private static final Duration JUST_BEFORE = Duration.ofSeconds(5);

    private final Webhooks webhooks;
    private final WebhookQueue lanes;
    private final WebhookDispatcher dispatcher;
    private final TransactionTemplate transaction;
    private final Clock clock;

    WebhookProjection(
            Webhooks webhooks,
            WebhookQueue lanes,
            WebhookDispatcher dispatcher,
            TransactionTemplate transaction,
            Clock clock) {
        this.webhooks = webhooks;
        this.lanes = lanes;
        this.dispatcher = dispatcher;
        this.transaction = transaction;
        this.clock = clock;
    }

    /** The records of restaurants that have a webhook. The others are never decoded. */
    List<ConsumedRecord> ofInterest(List<ConsumedRecord> batch) {
        Set<String> restaurants = webhooks.restaurants();
        return restaurants.isEmpty()
                ? List.of()
                : batch.stream()
                        .filter(letter -> restaurants.contains(restaurantOf(letter)))
                        .toList();
    }

    @Override
    public List<ApplyFailure> apply(List<DecodedEvent> deliveries) {
        if (deliveries.isEmpty()) {
            return List.of();
        }
        Map<String, List<DecodedEvent>> byRestaurant =
                deliveries.stream().collect(Collectors.groupingBy(delivery -> restaurantOf(delivery.record())));
        Set<ApplyFailure> setbacks = new LinkedHashSet<>();
        transaction.executeWithoutResult(status -> webhooks.held(byRestaurant.keySet())
                .forEach(webhook ->
                        take(webhook, byRestaurant.getOrDefault(webhook.restaurant(), List.of()), setbacks)));
        dispatcher.wake();
        return List.copyOf(setbacks);
    }

    private void take(Webhook webhook, List<DecodedEvent> deliveries, Set<ApplyFailure> setbacks) {
        Map<String, Integer> before = lanes.versions(
                webhook,
                deliveries.stream().map(DecodedEvent::orderId).distinct().toList());
        Instant since = since(webhook, deliveries);
        Map<String, Integer> after = new HashMap<>();
        List<WebhookQueue.Queued> queued = new ArrayList<>();
        for (DecodedEvent delivery : deliveries) {
            Integer last = after.getOrDefault(delivery.orderId(), before.get(delivery.orderId()));
            OrderEvent event = delivery.event();
            if (last == null ? !opensLane(since, event) : delivery.version() <= last) {
                continue;
            }
            if (last != null && delivery.version() > last + 1 && !delivery.gapAllowed()) {
                setbacks.add(
                        new ApplyFailure(delivery, false, "It waits for version " + (last + 1) + " of its order."));
                continue;
            }
            after.put(delivery.orderId(), delivery.version());
            if (event != null && webhook.wants(event)) {
                queued.add(new WebhookQueue.Queued(
                        event, WebhookPayload.of(event, delivery.record().envelope())));
            }
        }
        if (!after.isEmpty()) {
            lanes.advance(webhook, after, queued);
        }
    }

    /**
     * An event that comes only now, yet is stamped well before the webhook was made, may be from a clock that is behind
     * or has stepped back. Sending an old event does less harm than losing a new one, so the webhook's start moves back.
     */
    private Instant since(Webhook webhook, List<DecodedEvent> deliveries) {
        Instant doubtful =
                webhook.since().equals(webhook.createdAt()) ? webhook.since().minus(JUST_BEFORE) : webhook.since();
        Optional<Instant> earlier = deliveries.stream()
                .filter(delivery -> delivery.record().envelope().replayedUpTo() == 0)
                .flatMap(delivery -> Stream.ofNullable(delivery.event()))
                .map(OrderEvent::at)
                .filter(at -> at.isBefore(doubtful))
                .min(Comparator.naturalOrder());
        earlier.ifPresent(at -> webhooks.reachBack(webhook, at));
        return earlier.orElse(webhook.since());
    }

    /** An event that is older than lanes are kept may have had one, and so have been delivered before. */
    private boolean opensLane(Instant since, @Nullable OrderEvent event) {
        return event != null
                && !event.at().isBefore(since)
                && event.at().isAfter(clock.instant().minus(WebhookQueue.KEPT));
    }

    private static String restaurantOf(ConsumedRecord letter) {
        return Objects.requireNonNullElse(letter.envelope().restaurant(), "");
    }
}
