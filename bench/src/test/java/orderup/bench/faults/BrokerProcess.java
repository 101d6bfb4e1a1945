package orderup.bench.faults;

import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import orderup.embedded.EmbeddedKafka;
import orderup.embedded.Ports;
import orderup.testkit.TcpProxy;
import orderup.testkit.TestFiles;
import orderup.testkit.process.CommandProcess;
import org.apache.kafka.clients.admin.Admin;

/**
 * One of the three Kafka brokers, in its own process and with Kafka's default timeouts. Clients reach it through a
 * proxy.
 */
final class BrokerProcess {
    final TcpProxy proxy;
    private final int id;
    private final int port = Ports.free();
    private final Path settings;
    private CommandProcess process;

    BrokerProcess(int id, String clusterId, List<Integer> controllerPorts) throws Exception {
        this.id = id;
        this.proxy = new TcpProxy(port);
        Path folder = TestFiles.folder();
        Path logs = folder.resolve("logs");
        int inside = Ports.free();
        String voters = IntStream.range(0, controllerPorts.size())
                .mapToObj(n -> n + "@127.0.0.1:" + controllerPorts.get(n))
                .collect(Collectors.joining(","));
        settings = Files.writeString(folder.resolve("server.properties"), """
                process.roles=broker,controller
                node.id=%d
                log.dirs=%s
                controller.quorum.voters=%s
                listeners=CLIENT://127.0.0.1:%d,INSIDE://127.0.0.1:%d,CONTROLLER://127.0.0.1:%d
                advertised.listeners=CLIENT://127.0.0.1:%d,INSIDE://127.0.0.1:%d
                listener.security.protocol.map=CLIENT:PLAINTEXT,INSIDE:PLAINTEXT,CONTROLLER:PLAINTEXT
                inter.broker.listener.name=INSIDE
                controller.listener.names=CONTROLLER
                default.replication.factor=3
                offsets.topic.num.partitions=3
                log.cleaner.dedupe.buffer.size=4194304
                """.formatted(
                        id, logs, voters, port, inside, controllerPorts.get(id), proxy.port(), inside));
        EmbeddedKafka.formatStorage(logs, id, clusterId);
    }

    String address() {
        return "127.0.0.1:" + proxy.port();
    }

    void start() {
        process = new CommandProcess(
                Map.of(),
                List.of("-cp", System.getProperty("java.class.path"), "kafka.Kafka"),
                List.of(settings.toString()));
    }

    /**
     * Waits until the cluster lists this broker. It asks this broker itself, because the others keep listing a dead one
     * for a while.
     */
    void awaitReady() {
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", "127.0.0.1:" + port))) {
            await().atMost(Duration.ofMinutes(3))
                    .ignoreExceptions()
                    .until(() -> admin.describeCluster().nodes().get().stream().anyMatch(node -> node.id() == id));
        }
    }

    void kill() {
        process.kill();
    }

    void pause() throws Exception {
        FaultInjection.pause(List.of(process.pid()), FaultInjection.LONG_PAUSE);
    }
}
