package orderup.runtime;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.event.EventListener;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.annotation.Order;

/**
 * A thread that repeats one step for as long as the process runs. A step that fails is tried again for ever, with
 * back-off, because an outage of Kafka or the database must cost time and nothing else.
 */
public abstract class BackgroundWorker implements SmartLifecycle {
    private static final Logger log = LoggerFactory.getLogger(BackgroundWorker.class);
    private static final long FIRST_PAUSE_MS = 100;
    private static final long LONGEST_PAUSE_MS = 2_000;

    private final Thread thread;
    private volatile boolean running;
    private final ClockStepDetector clock = new ClockStepDetector();

    protected BackgroundWorker(String name) {
        thread = new Thread(this::run, name);
        thread.setDaemon(true);
    }

    /** Does a little work, or waits a moment for some. */
    protected abstract void step() throws Exception;

    /** Lets go of connections, after a failed step, after the clock has stepped back, and at the end. */
    protected void reset() {}

    /** Only now are the schemas migrated. */
    @Order(0)
    @EventListener(ApplicationReadyEvent.class)
    public final void begin() {
        thread.start();
    }

    private void run() {
        long pause = 0;
        while (running) {
            try {
                if (clock.steppedBack()) {
                    reset();
                }
                step();
                if (pause > 0) {
                    log.info("The {} works again.", thread.getName());
                }
                pause = 0;
            } catch (Exception e) {
                if (running && pause == 0) {
                    log.warn(
                            "The {} is held up and keeps trying: {}",
                            thread.getName(),
                            NestedExceptionUtils.getMostSpecificCause(e).toString(),
                            e);
                }
                pause = Math.min(LONGEST_PAUSE_MS, Math.max(FIRST_PAUSE_MS, pause * 2));
                resetAndRest(pause);
            }
        }
        resetAndRest(0);
    }

    private void resetAndRest(long pause) {
        try {
            Thread.interrupted(); // Kafka's clients do not close on an interrupted thread.
            reset();
            Thread.sleep(running ? pause : 0);
        } catch (InterruptedException | RuntimeException e) {
            log.debug("The {} was cut short while it tidied up.", thread.getName(), e);
        }
    }

    @Override
    public final void start() {
        running = true;
    }

    @Override
    public final void stop() {
        running = false;
        thread.interrupt();
        try {
            thread.join(5_000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public final boolean isRunning() {
        return running;
    }

    /** Below the web server's phase, so that workers stop after the last request. */
    @Override
    public final int getPhase() {
        return 0;
    }
}
