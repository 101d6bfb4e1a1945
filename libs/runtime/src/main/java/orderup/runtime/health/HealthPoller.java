package orderup.runtime.health;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import orderup.runtime.BackgroundWorker;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A thread that takes some readings over and over. */
final class HealthPoller extends BackgroundWorker {
    private static final Logger log = LoggerFactory.getLogger(HealthPoller.class);
    private static final Duration PAUSE = Duration.ofSeconds(1);

    private final List<PolledValue<?>> readings = new CopyOnWriteArrayList<>();
    private final Duration goodFor;

    HealthPoller(String name, Duration goodFor) {
        super(name);
        this.goodFor = goodFor;
    }

    <T> PolledValue<T> add(Callable<T> question) {
        var reading = new PolledValue<>(question);
        readings.add(reading);
        return reading;
    }

    @Override
    protected void step() throws InterruptedException {
        long start = System.nanoTime();
        for (PolledValue<?> reading : readings) {
            try {
                reading.take(goodFor);
            } catch (InterruptedException e) {
                throw e;
            } catch (Exception e) {
                log.debug("A reading failed, and so is unknown.", e);
            }
        }
        // Counting a long backlog takes time, which is then spent less often.
        long took = Duration.ofNanos(System.nanoTime() - start).toMillis();
        Thread.sleep(Math.max(PAUSE.toMillis(), Math.min(10 * took, goodFor.toMillis() / 5)));
    }
}
