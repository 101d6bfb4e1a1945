package orderup.runtime;

import java.util.concurrent.TimeUnit;

/**
 * Notices when the wall clock steps back. Kafka's clients time their heartbeats and back-offs by that clock, and do
 * nothing until it has caught up. So the owner of a client must then replace it with a new one.
 */
public final class ClockStepDetector {
    private static final long MIN_STEP_MS = 2_000;

    private long offset = offset();

    /** Whether the clock has stepped back since the last call. */
    public boolean steppedBack() {
        long before = offset;
        offset = offset();
        return before - offset > MIN_STEP_MS;
    }

    private static long offset() {
        return System.currentTimeMillis() - TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }
}
