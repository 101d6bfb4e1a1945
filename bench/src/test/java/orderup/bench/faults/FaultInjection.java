package orderup.bench.faults;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orderup.contracts.Envelope;
import orderup.contracts.Topics;
import orderup.contracts.format.Formats;
import orderup.testkit.TcpProxy;
import orderup.testkit.TestInfrastructure;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/** The faults that both topologies have. Each returns when it is over. */
final class FaultInjection {
    /** Longer than a relay's lock lasts, or a consumer's or a broker's session. */
    static final Duration LONG_PAUSE = Duration.ofSeconds(12);

    static final Duration MOMENT = Duration.ofSeconds(5);

    @FunctionalInterface
    interface Act {
        void run() throws Exception;
    }

    private FaultInjection() {}

    /** A fault lasts for a time, so here there is no condition to wait on. */
    static void hold(Duration time) {
        long end = System.nanoTime() + time.toNanos();
        while (System.nanoTime() < end && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(end - System.nanoTime());
        }
    }

    static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    static void pause(List<Long> pids, Duration time) throws Exception {
        signal("-STOP", pids);
        try {
            hold(time);
        } finally {
            signal("-CONT", pids);
        }
    }

    static void stall(TcpProxy proxy, Duration time) {
        proxy.stall();
        hold(time);
        proxy.resume();
    }

    /** The postmaster of the PostgreSQL in this folder, and then its children. */
    static List<Long> postgres(Path folder) throws IOException {
        long pid = Long.parseLong(
                Files.readAllLines(folder.resolve("data/postmaster.pid")).get(0));
        return Stream.concat(
                        Stream.of(pid),
                        ProcessHandle.of(pid).orElseThrow().children().map(ProcessHandle::pid))
                .toList();
    }

    /** Order Up starts its own PostgreSQL again. */
    static void killPostgres(Path folder, TestInfrastructure servers) throws Exception {
        long killed = postgres(folder).get(0);
        signal("-KILL", List.of(killed));
        await().atMost(Duration.ofMinutes(2))
                .ignoreExceptions()
                .until(() -> postgres(folder).get(0) != killed
                        && servers.db().sql("SELECT true").query(Boolean.class).single());
    }

    static void refuseWrites(TestInfrastructure servers) throws SQLException {
        try (Connection connection = DriverManager.getConnection(servers.jdbcUrl());
                var sql = connection.createStatement()) {
            sql.execute("SET default_transaction_read_only = off");
            sql.execute("ALTER SYSTEM SET default_transaction_read_only = on");
            sql.execute("SELECT pg_reload_conf()");
            hold(MOMENT);
            sql.execute("ALTER SYSTEM RESET default_transaction_read_only");
            sql.execute("SELECT pg_reload_conf()");
        }
    }

    static void poison(TestInfrastructure servers, Random random) {
        byte[] garbage = new byte[random.nextInt(200)];
        random.nextBytes(garbage);
        servers.produce(Formats.builtIn().all().stream()
                .map(format -> Envelope.of(
                                "x",
                                "main",
                                "OrderPlaced",
                                GuaranteeChecker.POISON + random.nextLong(),
                                Instant.EPOCH,
                                format.contentType(),
                                garbage)
                        .with(Envelope.ORDER_VERSION, "1"))
                .toArray(Envelope[]::new));
    }

    /** A stranger joins the services' consumer groups, is given partitions, reads from them and leaves. */
    static void rebalance(TestInfrastructure servers) {
        for (String group : servers.db()
                .sql("SELECT name FROM platform.consumer_groups WHERE consumer NOT LIKE '%import%'")
                .query(String.class)
                .list()) {
            try (var stranger = new KafkaConsumer<>(
                    Map.of("bootstrap.servers", servers.kafka(), "group.id", group, "enable.auto.commit", false),
                    new ByteArrayDeserializer(),
                    new ByteArrayDeserializer())) {
                stranger.subscribe(List.of(Topics.ORDERS));
                await().atMost(Duration.ofMinutes(1)).pollInSameThread().until(() -> {
                    stranger.poll(Duration.ofMillis(100));
                    return stranger.groupMetadata().generationId() > 0;
                });
            }
        }
    }

    private static void signal(String signal, List<Long> pids) throws Exception {
        String targets = pids.stream().map(String::valueOf).collect(Collectors.joining(" "));
        new ProcessBuilder("sh", "-c", "kill " + signal + " " + targets).start().waitFor();
    }
}
