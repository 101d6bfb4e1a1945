package orderup.bench.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

/** The fault run. It is short here, and {@code bench/faults} gives it the figures of a long one. */
class FaultsIT {
    /** It deals a kill, and then a rebalance on a clock that has stepped back, which halts a Kafka client. */
    private static final long SEED = 3841;

    /** After a kill. Only the long run requires it, since a test's machine may be busy. */
    private static final Duration BACK_WITHIN = Duration.ofSeconds(15);

    @Test
    void nothingIsLostDoubledOrReordered() throws Exception {
        var plan = new FaultRun.Plan(
                Long.getLong("faults.seed", SEED),
                Integer.getInteger("faults.commands", 2_000),
                Integer.getInteger("faults.count", 5),
                Duration.ofSeconds(Integer.getInteger("faults.outage", 0)));
        try (Topology topology = System.getProperty("faults.topology", "single").equals("single")
                ? new SingleProcessTopology()
                : new DistributedTopology()) {
            var run = new FaultRun(topology, plan);

            GuaranteeChecker checker = run.play();

            System.out.println(run.report(checker));
            assertThat(checker.violations.size()).as("violations").isZero();
            if (Boolean.getBoolean("faults.timed")) {
                run.recoveries.forEach((kind, times) -> {
                    if (kind.startsWith("kill")) {
                        assertThat(times).as(kind).allMatch(time -> time.compareTo(BACK_WITHIN) <= 0);
                    }
                });
            }
            assertThat(run.history.journal).hasSizeGreaterThan(plan.commands());
        }
    }
}
