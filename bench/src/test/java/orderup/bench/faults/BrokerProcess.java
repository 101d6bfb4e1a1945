package orderup.bench.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import orderup.embedded.Ports;
import orderup.testkit.TcpProxy;
import orderup.testkit.TestFiles;
import orderup.testkit.process.CommandProcess;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** One of three KRaft nodes, in a process of its own and with Kafka's own time-outs. Clients reach it through a proxy. */
final class BrokerProcess {
    final TcpProxy network;
    private final int id;
    private final int port = Ports.free();
    private final Path settings;
    private CommandProcess process;

    BrokerProcess(int id, String clusterId, List<Integer> controllerPorts) throws Exception {
        this.id = id;
        this.network = new TcpProxy(port);
        Path folder = TestFiles.folder();
        String logs = folder.resolve("logs").toString();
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
                        id, logs, voters, port, inside, controllerPorts.get(id), network.port(), inside));
        new Formatter()
                .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                .setNodeId(id)
                .setClusterId(clusterId)
                .setControllerListenerName("CONTROLLER")
                .setReleaseVersion(MetadataVersion.latestProduction())
                .setMetadataLogDirectory(logs)
                .addDirectory(logs)
                .run();
    }

    String address() {
        return "127.0.0.1:" + network.port();
    }

    void start() {
        process = new CommandProcess(
                Map.of(),
                List.of("-cp", System.getProperty("java.class.path"), "kafka.Kafka"),
                List.of(settings.toString()));
    }

    /** Ready means that the cluster lists it again. It is asked itself, since the others remember it for a while. */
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
