package orderup.app.client;

import java.util.Locale;

/** Shows progress on standard error. On a terminal it redraws one line, and otherwise it prints a line every 10%. */
public final class ProgressBar {
    private static final int WIDTH = 30;

    // On Java 17, 21 and 25, the console is null if there is no terminal.
    @SuppressWarnings("SystemConsoleNull")
    private final boolean terminal = System.console() != null;

    private final String unit;
    private final long total;
    private long done;
    private long lastShownStep = -1;

    public ProgressBar(String unit, long total) {
        this.unit = unit;
        this.total = Math.max(1, total);
    }

    /** Moves the bar forward to this count. A lower count is ignored. */
    public synchronized void advanceTo(long count) {
        advance(Math.max(0, count - done));
    }

    /** Fills the bar, if one was shown. */
    public synchronized void finish() {
        if (lastShownStep >= 0) {
            advanceTo(total);
        }
    }

    public synchronized void advance(long by) {
        done = Math.min(total, done + by);
        long step = done * (terminal ? 100 : 10) / total;
        if (step != lastShownStep) {
            lastShownStep = step;
            int filled = (int) (done * WIDTH / total);
            String bar = String.format(
                    Locale.ROOT,
                    "[%s%s] %,d of %,d %s",
                    "#".repeat(filled),
                    "-".repeat(WIDTH - filled),
                    done,
                    total,
                    unit);
            System.err.print(terminal && done < total ? bar + "\r" : bar + "\n");
        }
    }
}
