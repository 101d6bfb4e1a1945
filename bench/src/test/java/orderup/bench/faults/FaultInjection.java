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

/** The faults that both topologies use. Each method returns when its fault is over. */
final class FaultInjection {
    /** This is longer than the timeout of the relay's lock, of a consumer's session and of a broker's session. */
    static final Duration LONG_PAUSE = Duration.ofSeconds(12);

    static final Duration SHORT_FAULT = Duration.ofSeconds(5);

    @FunctionalInterface
    interface FaultAction {
        void run() throws Exception;
    }

    private FaultInjection() {}

    /** Sleeps, because a fault lasts for a fixed time and there is no condition to wait for. */
    static void sleep(Duration time) {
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
            sleep(time);
        } finally {
            signal("-CONT", pids);
        }
    }

    static void stall(TcpProxy proxy, Duration time) {
        proxy.stall();
        sleep(time);
        proxy.resume();
    }

    /** The process ids of the PostgreSQL in this folder: first its main process, and then that one's children. */
    static List<Long> postgresPids(Path folder) throws IOException {
        long pid = Long.parseLong(
                Files.readAllLines(folder.resolve("data/postmaster.pid")).get(0));
        return Stream.concat(
                        Stream.of(pid),
                        ProcessHandle.of(pid).orElseThrow().children().map(ProcessHandle::pid))
                .toList();
    }

    /** Kills PostgreSQL, and waits until {@code EmbeddedPostgres} has started it again. */
    static void killPostgres(Path folder, TestInfrastructure infrastructure) throws Exception {
        long killed = postgresPids(folder).get(0);
        signal("-KILL", List.of(killed));
        await().atMost(Duration.ofMinutes(2))
                .ignoreExceptions()
                .until(() -> postgresPids(folder).get(0) != killed
                        && infrastructure
                                .db()
                                .sql("SELECT true")
                                .query(Boolean.class)
                                .single());
    }

    static void refuseWrites(TestInfrastructure infrastructure) throws SQLException {
        try (Connection connection = DriverManager.getConnection(infrastructure.jdbcUrl());
                var sql = connection.createStatement()) {
            sql.execute("SET default_transaction_read_only = off");
            sql.execute("ALTER SYSTEM SET default_transaction_read_only = on");
            sql.execute("SELECT pg_reload_conf()");
            sleep(SHORT_FAULT);
            sql.execute("ALTER SYSTEM RESET default_transaction_read_only");
            sql.execute("SELECT pg_reload_conf()");
        }
    }

    static void producePoisonRecords(TestInfrastructure infrastructure, Random random) {
        byte[] garbage = new byte[random.nextInt(200)];
        random.nextBytes(garbage);
        infrastructure.produce(Formats.builtIn().all().stream()
                .map(format -> Envelope.of(
                                "x",
                                "main",
                                "OrderPlaced",
                                GuaranteeChecker.POISON_PREFIX + random.nextLong(),
                                Instant.EPOCH,
                                format.contentType(),
                                garbage)
                        .with(Envelope.ORDER_VERSION, "1"))
                .toArray(Envelope[]::new));
    }

    /**
     * Forces a rebalance. An extra consumer joins each of the services' groups, is assigned partitions, polls and
     * leaves.
     */
    static void rebalance(TestInfrastructure infrastructure) {
        for (String group : infrastructure
                .db()
                .sql("SELECT name FROM platform.consumer_groups WHERE consumer NOT LIKE '%import%'")
                .query(String.class)
                .list()) {
            try (var extraMember = new KafkaConsumer<>(
                    Map.of("bootstrap.servers", infrastructure.kafka(), "group.id", group, "enable.auto.commit", false),
                    new ByteArrayDeserializer(),
                    new ByteArrayDeserializer())) {
                extraMember.subscribe(List.of(Topics.ORDERS));
                await().atMost(Duration.ofMinutes(1)).pollInSameThread().until(() -> {
                    extraMember.poll(Duration.ofMillis(100));
                    return extraMember.groupMetadata().generationId() > 0;
                });
            }
        }
    }

    private static void signal(String signal, List<Long> pids) throws Exception {
        String targets = pids.stream().map(String::valueOf).collect(Collectors.joining(" "));
        new ProcessBuilder("sh", "-c", "kill " + signal + " " + targets).start().waitFor();
    }
}
