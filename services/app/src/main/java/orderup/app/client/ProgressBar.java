package orderup.app.client;

import java.util.Locale;

/** Shows progress on standard error: one line that is redrawn on a terminal, and a line for each tenth in a log. */
public final class ProgressBar {
    private static final int WIDTH = 30;

    @SuppressWarnings("SystemConsoleNull") // Null without a terminal on 17, 21 and 25 alike.
    private final boolean terminal = System.console() != null;

    private final String unit;
    private final long total;
    private long done;
    private long shown = -1;

    public ProgressBar(String unit, long total) {
        this.unit = unit;
        this.total = Math.max(1, total);
    }

    /** Never goes back. */
    public synchronized void reach(long count) {
        advance(Math.max(0, count - done));
    }

    /** Fills the bar, if one was shown. */
    public synchronized void finish() {
        if (shown >= 0) {
            reach(total);
        }
    }

    public synchronized void advance(long by) {
        done = Math.min(total, done + by);
        long step = done * (terminal ? 100 : 10) / total;
        if (step != shown) {
            shown = step;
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
