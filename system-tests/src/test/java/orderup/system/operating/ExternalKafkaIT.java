package orderup.system.operating;

import static orderup.testkit.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import orderup.app.cli.DataFolder;
import orderup.app.cli.UsageException;
import orderup.app.up.OrderUpInstance;
import orderup.app.up.UpOptions;
import orderup.contracts.Topics;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestDatabases;
import orderup.testkit.TestFiles;
import orderup.testkit.process.CommandProcess;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.resource.ResourceType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ExternalKafkaIT {
    @Test
    void itRunsOnAGuardedClustersOwnTopicsWithFewRights() throws Exception {
        try (var kafka = new SecuredKafka()) {
            kafka.admin
                    .createTopics(List.of(
                            new NewTopic(Topics.ORDERS, 2, (short) 1),
                            new NewTopic(Topics.IMPORTS, 1, (short) 1),
                            new NewTopic(Topics.RESTAURANTS, 1, (short) 1)
                                    .configs(Map.of("cleanup.policy", "compact"))))
                    .all()
                    .get();
            kafka.allow(ResourceType.TOPIC, "orderup.", AclOperation.READ);
            kafka.allow(ResourceType.TOPIC, "orderup.", AclOperation.WRITE);
            kafka.allow(ResourceType.GROUP, "orderup-", AclOperation.READ);
            // The one topic that it has to make. With the broker's default of three replicas it could not.
            kafka.allow(ResourceType.TOPIC, Topics.PULSE, AclOperation.CREATE);
            Map<String, String> environment = kafka.environment(SecuredKafka.PASSWORD);
            Path data = TestFiles.folder();

            try (var up = new CommandProcess(
                            environment,
                            List.of(
                                    "up",
                                    "--port",
                                    "0",
                                    "--data",
                                    data.toString(),
                                    "--db",
                                    TestDatabases.empty(),
                                    "--partitions",
                                    "6",
                                    "--replicas",
                                    "1"));
                    var tina = new CommandProcess(environment, observe("Tina", data));
                    var intruder = new CommandProcess(kafka.environment("a guess"), observe("Jimmy", data))) {
                up.awaitOutput("Order Up is ready");
                tina.awaitOutput("is listening");
                DataFolder.LocalConnection local = DataFolder.at(data).local().orElseThrow();
                var till = new RestaurantClient(new Http(local.url(), local.token()), "main");

                JsonNode order = till.step(till.place(RestaurantClient.BURGER), "cook", "{'by':'Bob'}");

                tina.awaitOutput("Tina is serving the New Bacon-ings cooked by Bob");
                till.recorded(order);
                eventually(() -> assertThat(RestaurantClient.each(till.board(), "status"))
                        .containsExactly("ready"));
                assertThat(kafka.admin
                                .describeTopics(List.of(Topics.ORDERS))
                                .allTopicNames()
                                .get()
                                .get(Topics.ORDERS)
                                .partitions())
                        .hasSize(2);
                assertThat(intruder.status()).isEqualTo(1);
                assertThat(intruder.err()).contains("Authentication failed").doesNotContain("a guess");
                for (String log : List.of("orderup.log", "kafka.log")) {
                    assertThat(Files.readString(data.resolve("logs").resolve(log)))
                            .doesNotContain(SecuredKafka.PASSWORD);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--partitions, 0, from 1 to",
        "--partitions, 1001, from 1 to",
        "--replicas, 0, from 1 to",
        "--replicas, 3, one broker"
    })
    void topicsThatCannotBeMadeAreWrongUsage(String flag, String value, String advice) {
        assertThatThrownBy(() -> new OrderUpInstance(
                        UpOptions.of(flag, value, "--data", TestFiles.folder().toString())))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(advice);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "--version"})
    void helpAndVersionAnswerWithoutSpring(String flag) throws IOException {
        Path loaded = TestFiles.folder().resolve("classes");
        var cli = new CommandProcess(Map.of("JDK_JAVA_OPTIONS", "-Xlog:class+load:file=" + loaded), List.of(flag));
        assertThat(cli.status()).isZero();
        assertThat(cli.out()).contains("orderup");
        assertThat(Files.readAllLines(loaded))
                .anyMatch(line -> line.contains(" orderup.app.OrderUp "))
                .noneMatch(line -> line.contains(" org.springframework.boot.SpringApplication ")
                        || line.contains(" kafka.server."));
    }

    private static List<String> observe(String name, Path data) {
        return List.of("observe", "--name", name, "--data", data.toString());
    }
}
