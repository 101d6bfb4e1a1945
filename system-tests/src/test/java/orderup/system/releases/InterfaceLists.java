package orderup.system.releases;

import static orderup.testkit.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import orderup.contracts.Envelope;
import orderup.contracts.Topics;
import orderup.contracts.format.Json;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import orderup.testkit.WebhookReceiver;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.TopicDescription;
import tools.jackson.databind.JsonNode;

/** Describes what a running installation offers, as one line for each thing that a program could rely on. */
final class InterfaceLists {
    /** Our own metrics, and the main ones of Spring Boot. */
    private static final Pattern METRIC = Pattern.compile(
            "((?:orderup_|http_server_requests_seconds|hikaricp_connections|jvm_memory_used_bytes)\\w*)(\\{.*})? .*");

    private static final Pattern LABEL = Pattern.compile("(\\w+)=\"([^\"]*)\"");

    private InterfaceLists() {}

    /** Every method and path, the pages' too. */
    static Set<String> routes(Http admin) {
        Set<String> routes = new TreeSet<>();
        for (JsonNode mapping : admin.get("/actuator/mappings").ok().findValues("requestMappingConditions")) {
            for (JsonNode pattern : mapping.path("patterns")) {
                String path = pattern.asString().replaceAll("\\{[^}]*}", "{}");
                mapping.path("methods").forEach(method -> routes.add(method.asString() + " " + path));
            }
        }
        return routes;
    }

    static Set<String> metrics(Http admin) {
        Set<String> metrics = new TreeSet<>();
        for (String line : admin.get("/actuator/prometheus").text().lines().toList()) {
            Matcher metric = METRIC.matcher(line);
            if (line.startsWith("# TYPE orderup_")) {
                metrics.add(line.substring("# TYPE ".length()));
            } else if (metric.matches()) {
                String name = metric.group(1);
                metrics.add(name);
                LABEL.matcher(line).results().forEach(label -> {
                    boolean fixedValues =
                            name.startsWith("orderup_") && !label.group(1).equals("le");
                    metrics.add(name + "{" + (fixedValues ? label.group() : label.group(1)) + "}");
                });
            }
        }
        return metrics;
    }

    /** The topics, and the keys and headers of their events. */
    static Set<String> topics(RunningJar jar, String restaurant) throws InterruptedException, ExecutionException {
        Set<String> facts = new TreeSet<>();
        try (Admin admin = jar.infrastructure().admin()) {
            Set<String> names = admin.listTopics().names().get();
            for (TopicDescription topic :
                    admin.describeTopics(names).allTopicNames().get().values()) {
                facts.add(topic.name() + " partitions " + topic.partitions().size());
                facts.add(topic.name() + " cleanup.policy "
                        + jar.infrastructure().settings(topic.name()).get("cleanup.policy"));
            }
        }
        for (String topic : List.of(Topics.ORDERS, Topics.IMPORTS)) {
            for (Envelope record : jar.records(topic, restaurant)) {
                String event = topic + " " + record.headers().get("ce_type");
                record.headers().keySet().forEach(header -> facts.add(event + " header " + header));
                if (Objects.equals(record.key(), record.headers().get("ce_subject"))) {
                    facts.add(event + " is keyed by ce_subject");
                }
            }
        }
        return facts;
    }

    static Set<String> webhookFields(List<WebhookReceiver.Call> calls) {
        Set<String> fields = new TreeSet<>();
        for (WebhookReceiver.Call call : calls) {
            addFields(call.json().path("type").asString(), call.json(), fields);
            call.headers().map().keySet().stream()
                    .map(header -> header.toLowerCase(Locale.ROOT))
                    .filter(header -> header.startsWith("webhook-"))
                    .forEach(header -> fields.add("header " + header));
        }
        return fields;
    }

    /** The fields of each kind of message on the stream. */
    static Set<String> streamFields(RestaurantClient till) throws Exception {
        JsonNode order = till.post("/orders", OrderScenario.FULL_ORDER).ok();
        eventually(() -> assertThat(RestaurantClient.each(till.board(), "id"))
                .contains(order.path("id").asString()));
        HttpRequest request = till.http().request(till.path("/stream")).build();
        Set<String> fields = new TreeSet<>();
        try (Stream<String> lines =
                Http.CLIENT.send(request, HttpResponse.BodyHandlers.ofLines()).body()) {
            Iterator<String> stream = lines.iterator();
            addFields("snapshot", next(stream, "snapshot"), fields);
            till.step(order, "cook", "");
            addFields("BurgerCooked", next(stream, "BurgerCooked"), fields);
            till.patch("", "{'name':'Wonder Wharf'}").ok();
            addFields("restaurant", next(stream, "restaurant"), fields);
            addFields("heartbeat", next(stream, "heartbeat"), fields);
        }
        return fields;
    }

    private static JsonNode next(Iterator<String> stream, String event) {
        return assertTimeoutPreemptively(
                Duration.ofMinutes(2),
                () -> {
                    String line = stream.next();
                    while (!line.matches("event: ?" + event)) {
                        line = stream.next();
                    }
                    while (!line.startsWith("data:")) {
                        line = stream.next();
                    }
                    return Json.MAPPER.readTree(line.substring("data:".length()));
                },
                "The stream sent no " + event);
    }

    private static void addFields(String path, JsonNode value, Set<String> fields) {
        if (value.isObject()) {
            value.forEachEntry((name, member) -> addFields(path + "." + name, member, fields));
        } else if (value.isArray()) {
            fields.add(path + " array");
            value.forEach(member -> addFields(path + "[]", member, fields));
        } else {
            fields.add(path + " " + value.getNodeType().name().toLowerCase(Locale.ROOT));
        }
    }
}
