package orderup.system.releases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orderup.testkit.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import orderup.contracts.Envelope;
import orderup.contracts.format.Json;
import orderup.embedded.Ports;
import orderup.testkit.Http;
import orderup.testkit.TestInfrastructure;
import orderup.testkit.process.CommandProcess;
import orderup.testkit.process.UnpackedJar;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import tools.jackson.databind.JsonNode;

/** {@code orderup up} on a given data folder, with a given environment, on free ports. */
final class RunningJar implements AutoCloseable {
    private final Path data;
    private final Map<String, String> environment;
    private final CommandProcess process;
    private final JsonNode local;

    RunningJar(Path data, Map<String, String> environment, String... flags) {
        this.data = data;
        this.environment = environment;
        List<String> arguments = new ArrayList<>(List.of("up", "--data=" + data, "--allow-format=java"));
        arguments.addAll(List.of("--port=" + Ports.free(), "--kafka-port=" + Ports.free()));
        arguments.addAll(List.of(flags));
        process = UnpackedJar.start(environment, arguments).awaitOutput("Order Up is ready");
        local = Json.MAPPER.readTree(data.resolve("local.json"));
    }

    String url() {
        return local.path("url").asString();
    }

    /** With the token in local.json. */
    Http admin() {
        return new Http(url(), local.path("token").asString());
    }

    TestInfrastructure infrastructure() {
        return new TestInfrastructure(
                local.path("kafka").asString(), local.path("jdbcUrl").asString());
    }

    /** What a topic holds for a restaurant. */
    List<Envelope> records(String topic, String restaurant) {
        return infrastructure().records(topic, restaurant).stream()
                .map(RunningJar::envelope)
                .toList();
    }

    /** Starts another command on the same data folder. */
    CommandProcess start(String... arguments) {
        return UnpackedJar.start(
                environment,
                Stream.concat(Stream.of(arguments), Stream.of("--data=" + data)).toList());
    }

    /** Runs another command on the same data folder, which must succeed. */
    void run(String... arguments) {
        CommandProcess command = start(arguments);
        assertThat(command.status()).as(command::err).isZero();
    }

    /** The lines that a new observer prints from the start of the topic, once there are this many. */
    List<JsonNode> observeFromStart(String restaurant, long count) {
        String name = UUID.randomUUID().toString();
        try (CommandProcess observer = start(
                "observe",
                "--name=" + name,
                "--from-start",
                "--json",
                "--allow-format=java",
                "--restaurant=" + restaurant)) {
            eventually(() ->
                    assertThat(observer.out().lines().count()).as(observer::err).isGreaterThanOrEqualTo(count));
            observer.close();
            return observer.out()
                    .replace(name, "NAME")
                    .lines()
                    .sorted()
                    .map(Json.MAPPER::readTree)
                    .toList();
        }
    }

    @Override
    public void close() {
        process.close();
    }

    private static Envelope envelope(ConsumerRecord<byte[], byte[]> record) {
        Map<String, String> headers = new HashMap<>();
        record.headers().forEach(header -> headers.put(header.key(), new String(header.value(), UTF_8)));
        return new Envelope(record.key() == null ? null : new String(record.key(), UTF_8), headers, record.value());
    }
}
