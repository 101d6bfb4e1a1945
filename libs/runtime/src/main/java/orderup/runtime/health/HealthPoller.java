package orderup.runtime.health;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import orderup.runtime.BackgroundWorker;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A thread that keeps refreshing a list of {@link PolledValue}s. */
final class HealthPoller extends BackgroundWorker {
    private static final Logger log = LoggerFactory.getLogger(HealthPoller.class);
    private static final Duration MIN_PAUSE = Duration.ofSeconds(1);

    private final List<PolledValue<?>> values = new CopyOnWriteArrayList<>();
    private final Duration maxAge;

    HealthPoller(String name, Duration maxAge) {
        super(name);
        this.maxAge = maxAge;
    }

    <T> PolledValue<T> add(Callable<T> query) {
        var value = new PolledValue<>(query);
        values.add(value);
        return value;
    }

    @Override
    protected void step() throws InterruptedException {
        long start = System.nanoTime();
        for (PolledValue<?> value : values) {
            try {
                value.refresh(maxAge);
            } catch (InterruptedException e) {
                throw e;
            } catch (Exception e) {
                log.debug("A reading failed, and so is unknown.", e);
            }
        }
        // Counting a long backlog is slow, so a slow round is followed by a longer pause.
        long took = Duration.ofNanos(System.nanoTime() - start).toMillis();
        Thread.sleep(Math.max(MIN_PAUSE.toMillis(), Math.min(10 * took, maxAge.toMillis() / 5)));
    }
}
