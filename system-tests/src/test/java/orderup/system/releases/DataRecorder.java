package orderup.system.releases;

import static orderup.system.releases.Recording.RESTAURANT;
import static orderup.system.releases.Recording.RESTAURANT_OF_UNSENT_ORDER;
import static orderup.testkit.Eventually.eventually;
import static orderup.testkit.RestaurantClient.at;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import orderup.contracts.Topics;
import orderup.contracts.format.Format;
import orderup.contracts.format.Formats;
import orderup.embedded.Ports;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestFiles;
import orderup.testkit.WebhookReceiver;
import tools.jackson.databind.JsonNode;

/** Has the jar write a data folder and a backup, with orders in every format, and notes what it answers about them. */
final class DataRecorder {
    private static final List<String> ASKED_OF_THE_RESTAURANT = List.of(
            "",
            "/orders",
            "/board",
            "/menu",
            "/menu/burger/photo",
            "/specials",
            "/imports",
            "/webhooks",
            "/history",
            "/history?q=jose",
            "/export?format=json",
            "/reports/summary",
            "/reports/sales",
            "/reports/words",
            "/reports/timings",
            "/reports/corrections");

    private static final List<String> ASKED_OF_THE_INSTALLATION = List.of(
            "/api/v1/staff?restaurant=" + RESTAURANT,
            "/api/v1/staff/groups?restaurant=" + RESTAURANT,
            "/api/v1/staff/changes?restaurant=" + RESTAURANT,
            "/api/v1/tokens?restaurant=" + RESTAURANT,
            "/api/v1/dead-letters/ledger",
            "/api/v1/dead-letters/server");

    private final Path data = TestFiles.folder().resolve("data");
    private final Map<String, String> clock;
    private final List<Recording.KeyedRequest> openOrders = new ArrayList<>();
    private final Map<String, JsonNode> answers = new TreeMap<>();
    private Recording.Secrets secrets;
    private List<JsonNode> observed;

    DataRecorder() throws IOException {
        clock = ShiftedClock.startingAt(ShiftedClock.RECORDING_STARTS);
    }

    /** Writes data.tar.xz and backup.zip into the folder. */
    Recording record(String commit, Path folder) throws IOException, InterruptedException {
        List<String> formats =
                Formats.builtIn().all().stream().map(Format::name).toList();
        try (var receiver = new WebhookReceiver()) {
            for (String format : formats) {
                try (var jar = new RunningJar(data, clock, "--wire-format=" + format, "--webhooks-allow=127.0.0.1")) {
                    if (secrets == null) {
                        secrets = SampleData.create(jar, receiver.url());
                        SampleData.createDeadLetter(jar);
                    }
                    takeOrders(new RestaurantClient(new Http(jar.url(), secrets.adminToken()), RESTAURANT), format);
                    if (openOrders.size() == formats.size()) {
                        noteAnswers(jar);
                    }
                }
            }
        }
        JsonNode unsent = backUpWithUnsentOrder(folder.resolve("backup.zip"));
        DataFolderArchive.pack(data, folder.resolve("data.tar.xz"));
        return new Recording(commit, secrets, openOrders, unsent, observed, answers);
    }

    private void takeOrders(RestaurantClient till, String format) {
        OrderScenario.play(till);
        OrderScenario.importSales(till, format);
        String mistake = OrderScenario.importSales(till, "mistake-" + format);
        till.http().send("DELETE", till.path("/imports/" + mistake), "").ok();

        JsonNode order = till.post("/orders", OrderScenario.FULL_ORDER, "Idempotency-Key", format)
                .ok();
        openOrders.add(new Recording.KeyedRequest(format, OrderScenario.FULL_ORDER, order));
        till.recorded(till.post(at(order, 1) + "/cook", "{'by':'Bob'}").ok());
        eventually(() -> assertThat(till.get("/history/imports/" + mistake)
                        .ok()
                        .path("withdrawn")
                        .asBoolean())
                .isTrue());
    }

    private void noteAnswers(RunningJar jar) throws IOException, InterruptedException {
        var till = new RestaurantClient(jar.admin(), RESTAURANT);
        // Nothing may be left to publish, to read or to deliver.
        eventually(
                () -> assertThat(till.http().get("/actuator/prometheus").text().lines())
                        .filteredOn(line -> line.matches("orderup_(outbox_pending|consumer_lag|webhook_pending).*"))
                        .isNotEmpty()
                        .allMatch(line -> line.endsWith(" 0.0")));
        long cooked = jar.records(Topics.ORDERS, RESTAURANT).stream()
                .filter(record -> "BurgerCooked".equals(record.eventName()))
                .count();
        observed = jar.observeFromStart(RESTAURANT, cooked);

        List<String> paths = new ArrayList<>(ASKED_OF_THE_RESTAURANT);
        for (JsonNode order : till.get("/history").ok().path("orders")) {
            paths.add("/history/" + order.path("id").asString());
            if (!order.hasNonNull("imported")) {
                paths.add(at(order));
            }
        }
        for (JsonNode webhook : till.get("/webhooks").ok().path("webhooks")) {
            paths.add("/webhooks/" + webhook.path("id").asString() + "/deliveries");
        }
        paths.replaceAll(till::path);
        paths.addAll(ASKED_OF_THE_INSTALLATION);
        for (String path : paths) {
            answers.put(path, Answers.get(till.http(), path));
        }
    }

    /** The kitchen's broker is a socket that never answers, so the order's events stay in the outbox. */
    private JsonNode backUpWithUnsentOrder(Path backup) throws IOException {
        try (var silent = new ServerSocket(0, 100, InetAddress.getLoopbackAddress());
                var jar = new RunningJar(
                        data, clock, "--services=kitchen", "--kafka=" + Ports.LOOPBACK + ":" + silent.getLocalPort())) {
            var till = new RestaurantClient(jar.admin(), RESTAURANT_OF_UNSENT_ORDER);
            JsonNode order = till.step(till.place(RestaurantClient.BURGER), "cook", "{'by':'Bob'}");
            assertThat(Instant.parse(order.path("placedAt").asString())).isBefore(ShiftedClock.DATA_IS_OPENED);
            jar.run("backup", backup.toString());
            return order;
        }
    }
}
