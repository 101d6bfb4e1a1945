package orderup.bench.speed;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import orderup.embedded.Ports;
import orderup.testkit.TestFiles;

/**
 * Measures start-up time, intake and bump latency, for Order Up with a short and with a long history, and for the
 * baselines.
 */
final class LiveBenchmark {
    static final String START = "Seconds to start: ";
    static final String INTAKE = "Commands a second: ";
    static final String P50 = "Bump in ms, median: ";
    static final String P99 = "Bump in ms, 99th percentile: ";
    static final String MEMORY = "Memory in MB: ";
    static final String SMALL = "100,000 orders";
    static final String LARGE = "1,000,000 orders";
    static final String INFRASTRUCTURE = "PostgreSQL and the broker alone";
    static final String MINIMAL_ENDPOINT = "a bare endpoint";
    static final String FLOOR = "a commit and a hop";

    private final BenchmarkPlan plan;
    private final Measurements measurements;
    private final Map<String, SystemUnderTest> systems = new LinkedHashMap<>();
    private final Path infrastructureFolder = TestFiles.folder();

    private LiveBenchmark(BenchmarkPlan plan, Measurements measurements) {
        this.plan = plan;
        this.measurements = measurements;
    }

    static void measure(BenchmarkPlan plan, Measurements measurements) throws Exception {
        var live = new LiveBenchmark(plan, measurements);
        live.systems.put(SMALL, new SystemUnderTest());
        live.systems.put(LARGE, new SystemUnderTest());
        ParallelTasks.runAll(
                () -> prepare(live.systems.get(SMALL), 100_000), () -> prepare(live.systems.get(LARGE), 1_000_000));
        try (var infrastructure = InfrastructureProcess.start(live.infrastructureFolder)) {
            live.measureIntake(infrastructure.jdbcUrl());
            live.measureLatency(new LatencyFloor(infrastructure));
        }
        live.systems.values().forEach(SystemUnderTest::close);
        live.measureStartTimes();
    }

    private static void prepare(SystemUnderTest system, int orders) throws Exception {
        system.start();
        system.openRestaurants();
        HistorySeeder.seed(system, orders);
    }

    private void measureStartTimes() throws Exception {
        for (int round = 0; round < plan.rounds(); round++) {
            for (var system : systems.entrySet()) {
                measurements.add(START + system.getKey(), system.getValue().start());
                system.getValue().close();
            }
            long start = System.nanoTime();
            InfrastructureProcess infrastructure = InfrastructureProcess.start(infrastructureFolder);
            measurements.add(START + INFRASTRUCTURE, (System.nanoTime() - start) / 1e9);
            infrastructure.close();
        }
    }

    private void measureIntake(String jdbcUrl) throws Exception {
        int port = Ports.free();
        BenchmarkProcess endpoint = MinimalEndpoint.start(port, jdbcUrl);
        for (SystemUnderTest system : systems.values()) {
            IntakeThroughput.of(system, plan.warmUp());
        }
        IntakeThroughput.ofMinimalEndpoint(port, jdbcUrl, plan.warmUp());
        for (int round = 0; round < plan.rounds(); round++) {
            for (var system : systems.entrySet()) {
                measurements.add(INTAKE + system.getKey(), IntakeThroughput.of(system.getValue(), plan.round()));
            }
            measurements.add(
                    INTAKE + MINIMAL_ENDPOINT, IntakeThroughput.ofMinimalEndpoint(port, jdbcUrl, plan.round()));
        }
        endpoint.close();
    }

    /** Round 0 only warms up, and its latencies are not recorded. */
    private void measureLatency(LatencyFloor floor) throws Exception {
        for (int round = 0; round <= plan.rounds(); round++) {
            for (var system : systems.entrySet()) {
                try (var bumps = new BumpLatency(system.getValue())) {
                    recordLatencies(round, system.getKey(), bumps.measure(plan.round()));
                    measurements.add(MEMORY + system.getKey(), system.getValue().memoryMegabytes());
                }
            }
            recordLatencies(round, FLOOR, floor.measure(plan.round()));
        }
    }

    private void recordLatencies(int round, String name, LatencyRecorder latencies) {
        if (round > 0) {
            measurements.add(P50 + name, latencies.milliseconds(0.5));
            measurements.add(P99 + name, latencies.milliseconds(0.99));
        }
    }
}
