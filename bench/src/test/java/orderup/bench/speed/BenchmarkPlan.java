package orderup.bench.speed;

import java.time.Duration;

/**
 * How many rounds the benchmark runs, and for how long.
 *
 * @param warmUp how long each process is under load before it is measured
 * @param round how long each measurement of intake or latency takes
 * @param optionalConsumers whether to also measure the consumers that no target depends on
 */
record BenchmarkPlan(int catchUpRounds, int rounds, Duration warmUp, Duration round, boolean optionalConsumers) {
    static final BenchmarkPlan QUICK = new BenchmarkPlan(1, 3, Duration.ofSeconds(10), Duration.ofSeconds(3), false);
    static final BenchmarkPlan FULL = new BenchmarkPlan(3, 5, Duration.ofSeconds(60), Duration.ofSeconds(10), true);
}
