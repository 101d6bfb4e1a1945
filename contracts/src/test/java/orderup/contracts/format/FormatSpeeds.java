package orderup.contracts.format;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import orderup.contracts.OrderEvent;

/** Prints each format's size and speed on one thread. {@code contracts/measure} runs it. */
public final class FormatSpeeds {
    private static final int ROUNDS = 5;
    private static final long ROUND_NANOS = 150_000_000;

    /** Results are stored here, so that the JIT compiler cannot remove the work as unused. */
    static volatile Object sink;

    private FormatSpeeds() {}

    public static void main(String[] args) throws Exception {
        var cooked = new OrderEvent.BurgerCooked(
                "main",
                "0195f0a4-7c1e-7b52-9d0a-3f6e1c2b8a47",
                12,
                2,
                Instant.parse("2026-03-07T17:04:11.120Z"),
                "1",
                "New Bacon-ings",
                BigDecimal.valueOf(2),
                "4",
                "Bob");
        Record placed = Examples.readable().next(OrderEvent.OrderPlaced.class);
        for (Format format : Examples.formats()) {
            System.out.println("| `" + format.name() + "` " + cells(format, cooked) + cells(format, placed) + "|");
        }
    }

    private static String cells(Format format, Record value) throws Exception {
        byte[] bytes = format.encode(value);
        double write = micros(() -> format.encode(value));
        double read = micros(() -> format.decode(bytes, value.getClass()));
        return String.format(Locale.ROOT, "| %d | %.1f | %.1f ", bytes.length, write, read);
    }

    /** The median time of several rounds, after the same number of rounds to warm up. */
    private static double micros(Callable<Object> work) throws Exception {
        double[] rounds = new double[2 * ROUNDS];
        for (int round = 0; round < rounds.length; round++) {
            long start = System.nanoTime();
            int calls = 0;
            for (; System.nanoTime() - start < ROUND_NANOS; calls++) {
                sink = work.call();
            }
            rounds[round] = (System.nanoTime() - start) / 1000.0 / calls;
        }
        Arrays.sort(rounds, ROUNDS, rounds.length);
        return rounds[ROUNDS + ROUNDS / 2];
    }
}
