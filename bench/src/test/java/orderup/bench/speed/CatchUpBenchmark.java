package orderup.bench.speed;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import orderup.contracts.Topics;
import orderup.testkit.TestFiles;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.util.FileSystemUtils;

/** Consumers that start behind by a million events, and a fifth of that for warming up. */
final class CatchUpBenchmark {
    static final String LEDGER = "Events a second: the ledger";
    static final String PEER = "Events a second: Debezium's JDBC sink";
    static final String COPY = "Events a second: COPY";
    private static final int WARM_UP = 200_000;
    private static final int EVENTS = WARM_UP + 1_000_000;

    private final InfrastructureProcess.Running servers;
    private final Admin admin;
    private final EventGenerator trade = new EventGenerator();

    private record Lap(long events, long start) {
        /** Up to now. */
        double rate() {
            return events * 1e9 / (System.nanoTime() - start);
        }
    }

    private CatchUpBenchmark(InfrastructureProcess.Running servers, Admin admin) {
        this.servers = servers;
        this.admin = admin;
    }

    static void measure(Benchmark.Plan plan, Measurements samples) throws Exception {
        Path folder = TestFiles.folder();
        try (var servers = InfrastructureProcess.start(folder);
                Admin admin = Admin.create(Map.of("bootstrap.servers", servers.kafka()))) {
            var race = new CatchUpBenchmark(servers, admin);
            race.publish();
            for (int round = 0; round < plan.catchUpRounds(); round++) {
                samples.add(LEDGER, race.ledgers(1));
                samples.add(PEER, race.peer("peer-" + round));
                samples.add(COPY, race.writer("copy", "copy-" + round, WARM_UP, EVENTS));
            }
            if (plan.extras()) {
                samples.add("Events a second: two ledgers", race.ledgers(2));
                samples.add(
                        "Events a second: SimpleJdbcInsert, a row at a time",
                        race.writer("tutorial", "tutorial", 5_000, 15_000));
            }
        }
        FileSystemUtils.deleteRecursively(folder);
    }

    private void publish() throws Exception {
        admin.createTopics(Stream.of(Topics.ORDERS, Topics.RESTAURANTS, DebeziumSink.TOPIC)
                        .map(name -> new NewTopic(name, 4, (short) 1))
                        .toList())
                .all()
                .get();
        try (BenchmarkProcess publisher = BenchmarkProcess.flatOut(
                System.getProperty("java.class.path"), BacklogPublisher.class.getName(), servers.kafka(), EVENTS)) {
            // The same seed gives us the totals of what it sends.
            for (int n = 0; n < EVENTS; n++) {
                trade.next();
            }
            publisher.until("Published");
        }
    }

    /** The clock runs until each day is summed too. The ledger would first wait for a day to be quiet, which we spare it. */
    private double ledgers(int copies) throws Exception {
        try (var db = new ScratchDatabase(servers.jdbcUrl());
                Connection connection = DriverManager.getConnection(db.url)) {
            List<BenchmarkProcess> ledgers = new ArrayList<>();
            for (int n = 0; n < copies; n++) {
                ledgers.add(BenchmarkProcess.orderUp(
                        "up",
                        "--services",
                        "ledger",
                        "--data",
                        TestFiles.folder(),
                        "--port",
                        0,
                        "--kafka",
                        servers.kafka(),
                        "--db",
                        db.url));
            }
            BenchmarkProcess first = ledgers.get(0);
            first.until("Order Up is ready");
            var sql = JdbcClient.create(new SingleConnectionDataSource(connection, true));
            var groups = sql.sql("SELECT name FROM platform.consumer_groups WHERE consumer = 'ledger'")
                    .query(String.class);
            first.waitFor(() -> groups.optional().isPresent());
            String group = groups.single();
            Lap lap = lap(first, group, WARM_UP, EVENTS);

            sql.sql("UPDATE ledger.stale_days SET at = at - interval '1 hour'").update();
            first.waitFor(() -> sql.sql("SELECT NOT EXISTS (SELECT FROM ledger.stale_days)")
                    .query(Boolean.class)
                    .single());
            double rate = lap.rate();
            ledgers.forEach(BenchmarkProcess::close);
            ScratchDatabase.expect(db.url, "SELECT count(*) FROM ledger.journal", EVENTS);
            ScratchDatabase.expect(db.url, "SELECT count(*) FROM ledger.orders", trade.orders);
            ScratchDatabase.expect(db.url, "SELECT count(*) FROM ledger.items", trade.lines);
            ScratchDatabase.expect(
                    db.url,
                    "SELECT sum(revenue) * 100 FROM ledger.daily_sales",
                    trade.revenue.movePointRight(2).longValueExact());
            return rate;
        }
    }

    private double peer(String name) throws Exception {
        try (var db = new ScratchDatabase(servers.jdbcUrl())) {
            ScratchDatabase.execute(db.url, ScratchDatabase.EVENTS);
            try (BenchmarkProcess peer = DebeziumSink.start(name, servers.kafka(), db.url)) {
                double rate =
                        lap(peer, DebeziumSink.GROUP + name, WARM_UP, EVENTS).rate();
                ScratchDatabase.expect(db.url, "SELECT count(*) FROM events", EVENTS);
                return rate;
            }
        }
    }

    private double writer(String kind, String group, int from, int to) throws Exception {
        try (var db = new ScratchDatabase(servers.jdbcUrl())) {
            ScratchDatabase.execute(db.url, ScratchDatabase.EVENTS);
            try (BenchmarkProcess writer = BenchmarkProcess.flatOut(
                    System.getProperty("java.class.path"),
                    BaselineConsumers.class.getName(),
                    kind,
                    servers.kafka(),
                    group,
                    db.url)) {
                double rate = lap(writer, group, from, to).rate();
                ScratchDatabase.expect(db.url, "SELECT least(count(*), " + to + ") FROM events", to);
                return rate;
            }
        }
    }

    /** By the group's offsets, which every contender commits only after its rows. */
    private Lap lap(BenchmarkProcess contender, String group, int from, int to) throws Exception {
        contender.waitFor(() -> done(group) >= from);
        long first = done(group);
        long start = System.nanoTime();
        contender.waitFor(() -> done(group) >= to);
        return new Lap(done(group) - first, start);
    }

    private long done(String group) throws Exception {
        return admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata().get().values().stream()
                .mapToLong(OffsetAndMetadata::offset)
                .sum();
    }
}
