package orderup.bench.faults;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import orderup.bench.faults.RunHistory.Duty;
import orderup.bench.faults.RunHistory.Observed;
import orderup.bench.faults.RunHistory.Sighting;
import orderup.contracts.Envelope;
import orderup.contracts.Topics;
import orderup.contracts.format.Json;
import orderup.messaging.topics.ClusterMonitor;
import orderup.messaging.topics.ConsumedRecord;
import orderup.testkit.Http;
import orderup.testkit.process.CommandProcess;
import orderup.testkit.process.UnpackedJar;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import tools.jackson.databind.JsonNode;

/** Everyone who watches a run and writes down what they see: screens, a webhook, {@code observe} and a plain consumer. */
final class RecordingObservers implements AutoCloseable {
    private static final String MAIN = "/api/v1/restaurants/main";

    private final RunHistory history;
    private final String kafka;
    private final HttpServer receiver =
            HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 100);
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<CommandProcess> announcers = new ArrayList<>();
    private final Observed announced;
    private volatile boolean closed;

    RecordingObservers(RunHistory history, Topology topology) throws IOException {
        this.history = history;
        this.kafka = topology.kafka();
        this.announced = history.observer("orderup observe", Duty.EVERY_COOKED_LINE);
        Observed called = history.observer("webhook", Duty.EVERY_EVENT);
        receiver.createContext("/", exchange -> {
            try (exchange) {
                called.sightings()
                        .add(sighting(
                                Json.MAPPER.readTree(exchange.getRequestBody()).path("data")));
                exchange.sendResponseHeaders(204, -1);
            }
        });
        receiver.setExecutor(threads);
        receiver.start();
        topology.servers()
                .get(0)
                .post(
                        MAIN + "/webhooks",
                        "{'url':'http://127.0.0.1:" + receiver.getAddress().getPort() + "/'}")
                .ok();
        Observed consumed = history.observer("plain consumer", Duty.EVERY_EVENT);
        keep(() -> consume(consumed));
        topology.servers().forEach(server -> keep(() -> watch(server)));
        startAnnouncer();
    }

    void killAndRestartAnnouncer() {
        announcers.get(announcers.size() - 1).kill();
        startAnnouncer();
    }

    /** Takes in what {@code observe} has printed so far. A line that a kill cut short is printed again. */
    void readAnnouncements() {
        announced.sightings().clear();
        announcers.stream()
                .flatMap(cli -> cli.out().lines())
                .filter(line -> line.endsWith("}"))
                .forEach(line -> announced.sightings().add(sighting(Json.MAPPER.readTree(line))));
    }

    private void startAnnouncer() {
        announcers.add(UnpackedJar.start(
                        Map.of(),
                        List.of("observe", "--name", "Tina", "--json", "--kafka", kafka, "--allow-format", "java"))
                .awaitOutput("is listening"));
    }

    /** Connects again whenever the connection fails. */
    private void keep(FaultInjection.Act connection) {
        threads.execute(() -> {
            while (!closed) {
                try {
                    connection.run();
                } catch (Exception e) {
                    // That is what the faults are for.
                }
                FaultInjection.hold(Duration.ofMillis(300));
            }
        });
    }

    /** Reads headers alone, from the start of whichever topic there is now. */
    private void consume(Observed observed) throws Exception {
        Map<String, Object> settings = Map.of(
                "bootstrap.servers",
                kafka,
                "auto.offset.reset",
                "earliest",
                "fetch.min.bytes",
                100_000,
                "allow.auto.create.topics",
                false,
                "default.api.timeout.ms",
                300_000);
        try (Admin admin = Admin.create(settings);
                var consumer =
                        new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            Callable<ClusterMonitor.Topic> describe =
                    () -> ClusterMonitor.Topic.of(admin.describeTopics(List.of(Topics.ORDERS))
                            .allTopicNames()
                            .get()
                            .get(Topics.ORDERS));
            ClusterMonitor.Topic topic = describe.call();
            consumer.assign(topic.all());
            while (!closed) {
                var records = consumer.poll(Duration.ofSeconds(1));
                if (!describe.call().equals(topic)) {
                    return;
                }
                for (var record : records) {
                    Envelope envelope = ConsumedRecord.envelope(record);
                    if (!envelope.orderId().startsWith(GuaranteeChecker.POISON)) {
                        observed.sightings().add(new Sighting(envelope.orderId(), envelope.version()));
                    }
                }
            }
        }
    }

    private void watch(Http server) throws Exception {
        var response = Http.CLIENT.send(server.request(MAIN + "/stream").build(), HttpResponse.BodyHandlers.ofLines());
        try (Stream<String> lines = response.body()) {
            Observed screen = null;
            Set<String> known = new HashSet<>();
            for (Iterator<String> each = lines.iterator(); !closed && each.hasNext(); ) {
                String line = each.next();
                JsonNode data = Json.MAPPER.readTree(line.startsWith("data: ") ? line.substring(6) : "{}");
                if (data.has("orders")) {
                    screen = history.observer("screens", Duty.NO_GAPS);
                    for (JsonNode order : data.path("orders")) {
                        screen.baseline()
                                .put(
                                        order.path("id").asString(),
                                        order.path("version").asInt());
                    }
                    known = new HashSet<>(screen.baseline().keySet());
                } else if (data.has("orderId")) {
                    Sighting sighting = sighting(data);
                    if (known.add(sighting.orderId()) && data.hasNonNull("order")) {
                        screen.baseline()
                                .put(sighting.orderId(), sighting.version() - 1); // It reopens, and comes whole.
                    }
                    screen.sightings().add(sighting);
                }
            }
        }
    }

    private static Sighting sighting(JsonNode event) {
        return new Sighting(
                event.path("orderId").asString(), event.path("version").asInt());
    }

    @Override
    public void close() {
        closed = true;
        announcers.forEach(CommandProcess::close);
        receiver.stop(0);
        threads.shutdownNow();
    }
}
