package orderup.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/**
 * A single Kafka node in KRaft mode, which is both broker and controller. It runs in this JVM and listens on loopback.
 */
public final class EmbeddedKafka implements AutoCloseable {
    private final KafkaRaftServer node;

    private EmbeddedKafka(KafkaRaftServer node) {
        this.node = node;
    }

    /** Returns when the broker accepts requests. */
    public static EmbeddedKafka start(Path folder, int port) throws Exception {
        // This comes first, so that little time passes between choosing the controller's port and binding it.
        formatIfNew(folder, 1);
        return start(settings(folder, port));
    }

    /** Starts a single broker with these Kafka settings in place of Order Up's. Returns when it takes requests. */
    public static EmbeddedKafka start(Properties settings) throws Exception {
        formatIfNew(Path.of(settings.getProperty("log.dirs")), Integer.parseInt(settings.getProperty("node.id")));
        var node = new KafkaRaftServer(new KafkaConfig(settings, false), Time.SYSTEM);
        node.startup();
        return new EmbeddedKafka(node);
    }

    private static void formatIfNew(Path folder, int nodeId) throws Exception {
        if (!Files.exists(folder.resolve("meta.properties"))) {
            formatStorage(folder, nodeId, Uuid.randomUuid().toString());
        }
    }

    /**
     * Prepares a new broker's folder, as {@code kafka-storage format} does. The broker's controller listener must be
     * named {@code CONTROLLER}.
     */
    public static void formatStorage(Path folder, int nodeId, String clusterId) throws Exception {
        new Formatter()
                .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                .setNodeId(nodeId)
                .setClusterId(clusterId)
                .setControllerListenerName("CONTROLLER")
                .setReleaseVersion(MetadataVersion.latestProduction())
                .setMetadataLogDirectory(folder.toString())
                .addDirectory(folder.toString())
                .run();
    }

    private static Properties settings(Path folder, int port) throws IOException {
        var settings = new Properties();
        try (InputStream in = Objects.requireNonNull(EmbeddedKafka.class.getResourceAsStream("kafka.properties"))) {
            settings.load(in);
        }
        String broker = "PLAINTEXT://" + Ports.LOOPBACK + ":" + port;
        String controller = Ports.LOOPBACK + ":" + Ports.free();
        settings.setProperty("log.dirs", folder.toString());
        settings.setProperty("listeners", broker + ",CONTROLLER://" + controller);
        settings.setProperty("advertised.listeners", broker);
        settings.setProperty("controller.quorum.voters", "1@" + controller);
        return settings;
    }

    @Override
    public void close() {
        node.shutdown();
        node.awaitShutdown();
    }
}
