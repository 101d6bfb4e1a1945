package orderup.ledger.waittime;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import orderup.contracts.Fold;
import orderup.contracts.Item;
import orderup.contracts.ItemStatus;
import orderup.contracts.Order;
import orderup.contracts.OrderEvent;
import orderup.contracts.OrderStatus;
import org.jspecify.annotations.Nullable;

/**
 * Lives through a service event by event. It fits a line through the last orders' waits against the queue that each
 * of them found, and reads the quote off that line. Since it sees nothing before it happens, its errors are honest.
 */
final class WaitEstimator {
    private static final int RECENT = 40;
    private static final int JUDGED = 100;

    /** A ticket this old was forgotten on a screen, and says nothing of the kitchen's pace. */
    private static final Duration FORGOTTEN = Duration.ofHours(2);

    /** Pulls the slope towards none while the queues seen have hardly differed. */
    private static final double DOUBT = 4;

    private final Map<String, Order> orders = new HashMap<>();
    private final Map<String, Promise> promises = new HashMap<>();
    private final Deque<Outcome> outcomes = new ArrayDeque<>();
    private final Deque<Outcome> judged = new ArrayDeque<>();

    private record Quote(double seconds, double average) {}

    private record Promise(int queue, @Nullable Quote quote) {}

    private record Outcome(Promise promise, double seconds) {}

    private WaitEstimator() {}

    /** @param events each order's in sequence */
    static WaitEstimate after(List<OrderEvent> events, Instant now) {
        var quoter = new WaitEstimator();
        inOrderOfTime(events).forEach(quoter::see);
        int queue = quoter.queue(now);
        Quote quote = quoter.quote(queue);
        return new WaitEstimate(
                quote == null ? null : Long.valueOf(Math.round(quote.seconds())),
                queue,
                quote == null ? null : Long.valueOf(Math.round(quote.average())),
                quoter.error(Quote::seconds),
                quoter.error(Quote::average),
                quoter.judged.size());
    }

    /** Two kitchens' clocks may differ, which must not reorder one order's events. */
    private static Stream<OrderEvent> inOrderOfTime(List<OrderEvent> events) {
        Map<String, Instant> latest = new HashMap<>();
        List<Map.Entry<Instant, OrderEvent>> timed = new ArrayList<>();
        for (OrderEvent event : events) {
            timed.add(Map.entry(
                    latest.merge(event.orderId(), event.at(), BinaryOperator.maxBy(Comparator.naturalOrder())), event));
        }
        return timed.stream().sorted(Map.Entry.comparingByKey()).map(Map.Entry::getValue);
    }

    private void see(OrderEvent event) {
        String id = event.orderId();
        if (event instanceof OrderEvent.OrderPlaced placed
                && placed.items().stream().anyMatch(WaitEstimator::isInQueue)) {
            int queue = queue(event.at());
            promises.put(id, new Promise(queue, quote(queue)));
        }
        Order order = Fold.apply(orders.get(id), event);
        orders.put(id, order);
        Promise promise = order.items().stream().anyMatch(WaitEstimator::isInQueue) ? null : promises.remove(id);
        Duration waited = Duration.between(order.placedAt(), event.at());
        if (promise != null && event instanceof OrderEvent.BurgerCooked && waited.compareTo(FORGOTTEN) < 0) {
            var outcome = new Outcome(promise, Math.max(0, waited.toMillis() / 1e3));
            keep(outcomes, outcome, RECENT);
            if (promise.quote() != null) {
                keep(judged, outcome, JUDGED);
            }
        }
    }

    private int queue(Instant at) {
        Instant oldest = at.minus(FORGOTTEN);
        return (int) orders.values().stream()
                .filter(order -> order.status() == OrderStatus.OPEN)
                .flatMap(order -> order.items().stream())
                .filter(item -> isInQueue(item)
                        && item.queuedAt() != null
                        && item.queuedAt().isAfter(oldest))
                .count();
    }

    private @Nullable Quote quote(int queue) {
        if (outcomes.isEmpty()) {
            return null;
        }
        double meanQueue = outcomes.stream()
                .mapToInt(outcome -> outcome.promise().queue())
                .average()
                .orElseThrow();
        DoubleSummaryStatistics waits =
                outcomes.stream().mapToDouble(Outcome::seconds).summaryStatistics();
        double together = 0;
        double spread = DOUBT;
        for (Outcome outcome : outcomes) {
            double longer = outcome.promise().queue() - meanQueue;
            together += longer * (outcome.seconds() - waits.getAverage());
            spread += longer * longer;
        }
        double onTheLine = waits.getAverage() + Math.max(0, together / spread) * (queue - meanQueue);
        return new Quote(Math.max(waits.getMin() / 2, onTheLine), waits.getAverage());
    }

    private @Nullable Double error(ToDoubleFunction<Quote> said) {
        OptionalDouble mean = judged.stream()
                .mapToDouble(outcome -> Math.abs(said.applyAsDouble(
                                Objects.requireNonNull(outcome.promise().quote()))
                        - outcome.seconds()))
                .average();
        return mean.isPresent() ? Double.valueOf(Math.round(mean.getAsDouble() * 10) / 10.0) : null;
    }

    private static boolean isInQueue(Item item) {
        return item.status() == ItemStatus.QUEUED || item.status() == ItemStatus.COOKING;
    }

    private static void keep(Deque<Outcome> last, Outcome outcome, int most) {
        last.addLast(outcome);
        if (last.size() > most) {
            last.removeFirst();
        }
    }
}
