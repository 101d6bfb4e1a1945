package orderup.server.webhooks;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import orderup.runtime.BackgroundWorker;
import org.springframework.stereotype.Component;

/**
 * Hands due deliveries to the courier. Each call has a thread of its own and each webhook only a few calls, so a slow
 * receiver holds up nobody else. Only this one thread uses the database, however many calls are under way.
 */
@Component
class WebhookDispatcher extends BackgroundWorker {
    static final int MOST_CALLS = 512;
    private static final int CALLS_PER_WEBHOOK = 8;

    /** After so many calls in a row find a receiver away, it gets one a second until it is back. */
    private static final int AWAY_AFTER = 20;

    private static final long SECOND = TimeUnit.SECONDS.toNanos(1);

    private final Webhooks webhooks;
    private final WebhookQueue lanes;
    private final WebhookClient courier;
    private final Counter delivered;
    private final Counter failed;
    private final Map<UUID, Set<String>> underWay = new HashMap<>();
    private final Cache<UUID, Absence> absences =
            Caffeine.newBuilder().expireAfterWrite(Duration.ofHours(1)).build();
    private final Queue<Attempt> finished = new ConcurrentLinkedQueue<>();
    private final Semaphore news = new Semaphore(0);
    private final Executor callers = Executors.newCachedThreadPool(work -> {
        var thread = new Thread(work, "webhook call");
        thread.setDaemon(true);
        return thread;
    });
    private long renewed = System.nanoTime();
    private long shortened = System.nanoTime();

    private record Attempt(WebhookQueue.Claim claim, AttemptResult receipt) {}

    private record Absence(int calls, long lastCall) {}

    WebhookDispatcher(Webhooks webhooks, WebhookQueue lanes, WebhookClient courier, MeterRegistry meters) {
        super("dispatcher of webhooks");
        this.webhooks = webhooks;
        this.lanes = lanes;
        this.courier = courier;
        delivered = attempts("delivered", meters);
        failed = attempts("failed", meters);
    }

    private static Counter attempts(String outcome, MeterRegistry meters) {
        return Counter.builder("orderup.webhook.attempts")
                .description("Calls to webhook receivers")
                .tag("outcome", outcome)
                .register(meters);
    }

    /** Says that something may be due. */
    void wake() {
        news.release();
    }

    @Override
    protected void step() throws InterruptedException {
        settle();
        if (System.nanoTime() - renewed > SECOND) {
            underWay.forEach(lanes::renew);
            renewed = System.nanoTime();
        }
        if (System.nanoTime() - shortened > 5 * SECOND) {
            lanes.shortenWaits();
            shortened = System.nanoTime();
        }
        webhooks.due().forEach(this::dispatch);
        awaitNews(500);
    }

    private void dispatch(Webhook webhook) {
        Set<String> orders = underWay.getOrDefault(webhook.id(), Set.of());
        int free = MOST_CALLS - underWay.values().stream().mapToInt(Set::size).sum();
        // The last half of the places go one to a webhook, so that many slow receivers cannot take them all.
        int share = free > MOST_CALLS / 2 ? share(webhook) : Math.min(1, share(webhook));
        int room = Math.min(free, share - orders.size());
        if (room > 0) {
            lanes.claim(webhook, room, orders).forEach(this::call);
        }
    }

    private int share(Webhook webhook) {
        Absence absence = absences.getIfPresent(webhook.id());
        if (absence == null || absence.calls() < AWAY_AFTER) {
            return CALLS_PER_WEBHOOK;
        }
        return System.nanoTime() - absence.lastCall() > SECOND ? 1 : 0;
    }

    private void call(WebhookQueue.Claim claim) {
        underWay.computeIfAbsent(claim.webhook().id(), id -> new HashSet<>()).add(claim.orderId());
        callers.execute(() -> {
            AttemptResult receipt = AttemptResult.unanswered("The call could not be made.");
            try {
                receipt = courier.send(claim.webhook(), claim.message());
            } finally {
                finished.add(new Attempt(claim, receipt));
                wake();
            }
        });
    }

    /** An attempt stays queued until it is stored, so an outage of the database repeats no call. */
    private void settle() {
        for (Attempt attempt = finished.peek(); attempt != null; attempt = finished.peek()) {
            lanes.settle(attempt.claim(), attempt.receipt());
            finished.remove();
            UUID webhook = attempt.claim().webhook().id();
            Objects.requireNonNull(underWay.get(webhook)).remove(attempt.claim().orderId());
            underWay.remove(webhook, Set.of());
            (attempt.receipt().delivered() ? delivered : failed).increment();
            if (attempt.receipt().away()) {
                absences.asMap()
                        .merge(
                                webhook,
                                new Absence(1, System.nanoTime()),
                                (before, now) -> new Absence(before.calls() + 1, now.lastCall()));
            } else {
                absences.invalidate(webhook);
            }
        }
    }

    private void awaitNews(long millis) throws InterruptedException {
        if (news.tryAcquire(millis, TimeUnit.MILLISECONDS)) {
            news.drainPermits();
        }
    }

    /** At the end, gives calls under way a moment to finish, so that a restart does not repeat them. */
    @Override
    protected void reset() {
        long deadline = System.nanoTime() + 3 * SECOND;
        try {
            while (!isRunning() && !underWay.isEmpty() && System.nanoTime() < deadline) {
                awaitNews(50);
                settle();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
