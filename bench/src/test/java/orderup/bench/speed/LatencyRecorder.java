package orderup.bench.speed;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/** Times things from the moment at which they were due, at 200 a second, so that a stall counts against all that it delays. */
final class LatencyRecorder {
    private static final long TICK_NANOS = 5_000_000;

    final int ticks;
    private final long start = System.nanoTime() + 20 * TICK_NANOS;
    private final Map<String, Long> due = new ConcurrentHashMap<>();
    private final List<Long> took = new ArrayList<>();

    LatencyRecorder(Duration time) {
        ticks = (int) (time.toNanos() / TICK_NANOS);
    }

    void awaitTick(int tick) {
        while (System.nanoTime() < start + tick * TICK_NANOS) {
            LockSupport.parkNanos(start + tick * TICK_NANOS - System.nanoTime());
        }
    }

    void expect(String key, int tick) {
        due.put(key, start + tick * TICK_NANOS);
    }

    synchronized void arrived(String key, long at) {
        Long from = due.get(key);
        if (from != null) {
            took.add(at - from);
        }
    }

    /** Fails unless each thing arrives so many times. */
    void awaitAll(int times) throws InterruptedException {
        for (int waited = 0; arrivals() != due.size() * times; waited++) {
            if (waited == 600) {
                throw new AssertionError(arrivals() + " arrivals, of " + due.size() * times + " that were due.");
            }
            Thread.sleep(50);
        }
    }

    synchronized double milliseconds(double quantile) {
        Collections.sort(took);
        return took.get((int) (quantile * took.size())) / 1e6;
    }

    private synchronized int arrivals() {
        return took.size();
    }
}
