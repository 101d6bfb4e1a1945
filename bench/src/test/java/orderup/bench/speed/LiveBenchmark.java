package orderup.bench.speed;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import orderup.embedded.Ports;
import orderup.testkit.TestFiles;

/** Start-up, intake and bump latency: with a short history, with a long one, and of the bare parts. */
final class LiveBenchmark {
    static final String START = "Seconds to start: ";
    static final String INTAKE = "Commands a second: ";
    static final String P50 = "Bump in ms, median: ";
    static final String P99 = "Bump in ms, 99th percentile: ";
    static final String MEMORY = "Memory in MB: ";
    static final String SMALL = "100,000 orders";
    static final String LARGE = "1,000,000 orders";
    static final String SERVERS = "PostgreSQL and the broker alone";
    static final String BARE = "a bare endpoint";
    static final String FLOOR = "a commit and a hop";

    private final Benchmark.Plan plan;
    private final Measurements samples;
    private final Map<String, SystemUnderTest> sites = new LinkedHashMap<>();
    private final Path bareServers = TestFiles.folder();

    private LiveBenchmark(Benchmark.Plan plan, Measurements samples) {
        this.plan = plan;
        this.samples = samples;
    }

    static void measure(Benchmark.Plan plan, Measurements samples) throws Exception {
        var live = new LiveBenchmark(plan, samples);
        live.sites.put(SMALL, new SystemUnderTest());
        live.sites.put(LARGE, new SystemUnderTest());
        ParallelTasks.atOnce(
                () -> prepare(live.sites.get(SMALL), 100_000), () -> prepare(live.sites.get(LARGE), 1_000_000));
        try (var servers = InfrastructureProcess.start(live.bareServers)) {
            live.intake(servers.jdbcUrl());
            live.latency(new LatencyFloor(servers));
        }
        live.sites.values().forEach(SystemUnderTest::close);
        live.starts();
    }

    private static void prepare(SystemUnderTest site, int orders) throws Exception {
        site.start();
        site.openRestaurants();
        HistorySeeder.add(site, orders);
    }

    private void starts() throws Exception {
        for (int round = 0; round < plan.rounds(); round++) {
            for (var site : sites.entrySet()) {
                samples.add(START + site.getKey(), site.getValue().start());
                site.getValue().close();
            }
            long start = System.nanoTime();
            InfrastructureProcess.Running servers = InfrastructureProcess.start(bareServers);
            samples.add(START + SERVERS, (System.nanoTime() - start) / 1e9);
            servers.close();
        }
    }

    private void intake(String jdbcUrl) throws Exception {
        int port = Ports.free();
        BenchmarkProcess bare = MinimalEndpoint.start(port, jdbcUrl);
        for (SystemUnderTest site : sites.values()) {
            IntakeThroughput.of(site, plan.warmUp());
        }
        IntakeThroughput.ofBare(port, jdbcUrl, plan.warmUp());
        for (int round = 0; round < plan.rounds(); round++) {
            for (var site : sites.entrySet()) {
                samples.add(INTAKE + site.getKey(), IntakeThroughput.of(site.getValue(), plan.round()));
            }
            samples.add(INTAKE + BARE, IntakeThroughput.ofBare(port, jdbcUrl, plan.round()));
        }
        bare.close();
    }

    /** Round 0 warms up. */
    private void latency(LatencyFloor floor) throws Exception {
        for (int round = 0; round <= plan.rounds(); round++) {
            for (var site : sites.entrySet()) {
                try (var bumps = new BumpLatency(site.getValue())) {
                    note(round, site.getKey(), bumps.measure(plan.round()));
                    samples.add(MEMORY + site.getKey(), site.getValue().megabytes());
                }
            }
            note(round, FLOOR, floor.measure(plan.round()));
        }
    }

    private void note(int round, String name, LatencyRecorder watch) {
        if (round > 0) {
            samples.add(P50 + name, watch.milliseconds(0.5));
            samples.add(P99 + name, watch.milliseconds(0.99));
        }
    }
}
