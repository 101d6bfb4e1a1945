package orderup.bench.speed;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/**
 * Schedules 200 requests a second, and records their latencies. Each is timed from when it was due, not from when it
 * was sent, so a stall counts against every request that it delays.
 */
final class LatencyRecorder {
    private static final long TICK_NANOS = 5_000_000;

    final int ticks;
    private final long start = System.nanoTime() + 20 * TICK_NANOS;
    private final Map<String, Long> dueAt = new ConcurrentHashMap<>();
    private final List<Long> latencyNanos = new ArrayList<>();

    LatencyRecorder(Duration time) {
        ticks = (int) (time.toNanos() / TICK_NANOS);
    }

    void awaitTick(int tick) {
        while (System.nanoTime() < start + tick * TICK_NANOS) {
            LockSupport.parkNanos(start + tick * TICK_NANOS - System.nanoTime());
        }
    }

    void expect(String key, int tick) {
        dueAt.put(key, start + tick * TICK_NANOS);
    }

    synchronized void arrived(String key, long at) {
        Long from = dueAt.get(key);
        if (from != null) {
            latencyNanos.add(at - from);
        }
    }

    /** Waits until each expected key has arrived this many times, and fails after 30 seconds. */
    void awaitArrivals(int times) throws InterruptedException {
        for (int waited = 0; arrivals() != dueAt.size() * times; waited++) {
            if (waited == 600) {
                throw new AssertionError(arrivals() + " arrivals, of " + dueAt.size() * times + " that were due.");
            }
            Thread.sleep(50);
        }
    }

    synchronized double milliseconds(double quantile) {
        Collections.sort(latencyNanos);
        return latencyNanos.get((int) (quantile * latencyNanos.size())) / 1e6;
    }

    private synchronized int arrivals() {
        return latencyNanos.size();
    }
}
