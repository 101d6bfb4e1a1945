package orderup.system.operating;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import orderup.contracts.format.Json;
import orderup.embedded.Ports;
import orderup.testkit.Prerequisites;
import orderup.testkit.TestFiles;
import orderup.testkit.process.CommandProcess;
import orderup.testkit.process.UnpackedJar;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;

/**
 * Reads docker-compose.yml, so that its services can run as processes on a machine without containers.
 *
 * @param variables what a user puts in .env
 * @param ports for each container, the loopback port that replaces its own port
 */
record ComposeFile(Map<String, String> variables, Map<String, Integer> ports) {
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+):([-?])([^}]*)}");
    private static final Map<String, Integer> CONTAINER_PORTS =
            Map.of("kitchen", 8080, "server", 8080, "ledger", 8080, "kafka", 9092, "postgres", 5432);

    static JsonNode services() {
        try {
            Object file = new Yaml().load(Files.readString(TestFiles.inProject("docker-compose.yml")));
            return Json.MAPPER.valueToTree(file).path("services");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Map<String, String> environment(String service) {
        Map<String, String> environment = new HashMap<>();
        services()
                .path(service)
                .path("environment")
                .forEachEntry((name, value) -> environment.put(name, onLoopback(withVariables(value.asString()))));
        return environment;
    }

    /**
     * Starts a service with its container's command and environment. Only the address, the port and the data folder are
     * replaced.
     */
    CommandProcess start(String service) {
        Map<String, String> environment = environment(service);
        assertThat(environment.put("ORDERUP_BIND", Ports.LOOPBACK)).isEqualTo("0.0.0.0");
        assertThat(environment.put("ORDERUP_PORT", ports.get(service).toString()))
                .isEqualTo(CONTAINER_PORTS.get(service).toString());
        assertThat(strings(services().path(service).path("volumes")))
                .containsExactly(service + ":"
                        + environment.put("ORDERUP_DATA", TestFiles.folder().toString()));
        return UnpackedJar.start(environment, strings(services().path(service).path("command")));
    }

    /** Runs the container's own health check. */
    boolean healthy(String service) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                strings(services().path(service).path("healthcheck").path("test")));
        assertThat(command.remove(0)).isEqualTo("CMD");
        command.set(0, Prerequisites.program(command.get(0)));
        command.replaceAll(word -> onLoopback(word.replace("localhost", service)));
        return new ProcessBuilder(command)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .waitFor()
                == 0;
    }

    String address(String container) {
        return Ports.LOOPBACK + ":" + ports.get(container);
    }

    /** Replaces each container address, such as kafka:9092, with its loopback address. */
    String onLoopback(String text) {
        for (var containerPort : CONTAINER_PORTS.entrySet()) {
            text = text.replace(
                    containerPort.getKey() + ":" + containerPort.getValue(), address(containerPort.getKey()));
        }
        return text;
    }

    private String withVariables(String text) {
        return VARIABLE.matcher(text).replaceAll(found -> {
            String value = variables.getOrDefault(found.group(1), found.group(2).equals("-") ? found.group(3) : null);
            return Matcher.quoteReplacement(Objects.requireNonNull(value, found.group()));
        });
    }

    private static List<String> strings(JsonNode array) {
        return array.valueStream().map(JsonNode::asString).toList();
    }
}
