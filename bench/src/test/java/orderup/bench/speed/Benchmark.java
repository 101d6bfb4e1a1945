package orderup.bench.speed;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Order Up beside its peer and the machine's limits. {@code bench/run} starts it; docs/performance.md has the method. */
public final class Benchmark {
    private Benchmark() {}

    /**
     * @param warmUp how long each process is put under load before it is measured
     * @param round how long each contender runs, in a round of intake or latency
     * @param extras whether to time the consumers that no target depends on
     */
    record Plan(int catchUpRounds, int rounds, Duration warmUp, Duration round, boolean extras) {
        static final Plan QUICK = new Plan(1, 3, Duration.ofSeconds(10), Duration.ofSeconds(3), false);
        static final Plan FULL = new Plan(3, 5, Duration.ofSeconds(60), Duration.ofSeconds(10), true);
    }

    private record Figure(String key, double value, boolean atLeast, double target) {
        boolean met() {
            return atLeast ? value >= target : value <= target;
        }
    }

    public static void main(String[] arguments) {
        try {
            run(Set.of(arguments));
            System.exit(0);
        } catch (Exception | AssertionError e) {
            e.printStackTrace();
            System.exit(1);
        }
    }

    private static void run(Set<String> flags) throws Exception {
        Plan plan = flags.contains("--quick") ? Plan.QUICK : Plan.FULL;
        var samples = new Measurements();
        if (!flags.contains("live")) {
            CatchUpBenchmark.measure(plan, samples);
        }
        if (!flags.contains("ledger")) {
            LiveBenchmark.measure(plan, samples);
        }
        samples.print();
        System.out.println();
        List<Figure> figures = figures(samples).stream()
                .filter(figure -> !Double.isNaN(figure.value))
                .toList();
        figures.forEach(figure -> System.out.printf(
                Locale.ROOT,
                "%-16s %8.2f   target at %s %s%s%n",
                figure.key,
                figure.value,
                figure.atLeast ? "least" : "most",
                figure.target,
                figure.met() ? "" : "   MISSED"));
        if (flags.contains("--json")) {
            System.out.println(figures.stream()
                    .map(figure -> String.format(Locale.ROOT, "\"%s\":%.3f", figure.key, figure.value))
                    .collect(Collectors.joining(",", "{", "}")));
        }
    }

    private static List<Figure> figures(Measurements samples) {
        String small = LiveBenchmark.SMALL;
        String large = LiveBenchmark.LARGE;
        double slowdown = DoubleStream.of(
                        samples.ratio(LiveBenchmark.INTAKE + small, LiveBenchmark.INTAKE + large),
                        samples.ratio(LiveBenchmark.P50 + large, LiveBenchmark.P50 + small),
                        samples.ratio(LiveBenchmark.START + large, LiveBenchmark.START + small))
                .max()
                .orElseThrow();
        return List.of(
                new Figure("ledgerVsPeer", samples.ratio(CatchUpBenchmark.LEDGER, CatchUpBenchmark.PEER), true, 1.5),
                new Figure("ledgerVsCopy", samples.ratio(CatchUpBenchmark.LEDGER, CatchUpBenchmark.COPY), true, 0.45),
                new Figure(
                        "bumpP50VsFloor",
                        samples.ratio(LiveBenchmark.P50 + small, LiveBenchmark.P50 + LiveBenchmark.FLOOR),
                        false,
                        4),
                new Figure(
                        "bumpP99VsFloor",
                        samples.ratio(LiveBenchmark.P99 + small, LiveBenchmark.P99 + LiveBenchmark.FLOOR),
                        false,
                        3),
                new Figure(
                        "intakeVsBare",
                        samples.ratio(LiveBenchmark.INTAKE + small, LiveBenchmark.INTAKE + LiveBenchmark.BARE),
                        true,
                        0.5),
                new Figure(
                        "startVsServers",
                        samples.ratio(LiveBenchmark.START + small, LiveBenchmark.START + LiveBenchmark.SERVERS),
                        false,
                        1.5),
                new Figure("slowdownAt10x", slowdown, false, 1.2),
                new Figure("memoryMb", samples.median(LiveBenchmark.MEMORY + small), false, 900));
    }
}
