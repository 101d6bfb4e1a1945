package orderup.runtime;

import java.util.concurrent.TimeUnit;

/**
 * Notices when the wall clock steps back. Kafka's clients time their heartbeats and back-offs by it, and stand still
 * until it has caught up, so whoever holds one makes it anew.
 */
public final class ClockStepDetector {
    private static final long STEP_MS = 2_000;

    private long offset = offset();

    /** Whether it has, since the last question. */
    public boolean steppedBack() {
        long before = offset;
        offset = offset();
        return before - offset > STEP_MS;
    }

    private static long offset() {
        return System.currentTimeMillis() - TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }
}
