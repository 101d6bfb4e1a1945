package orderup.system.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orderup.system.files.Uploads.imported;
import static orderup.system.files.Uploads.totals;
import static orderup.system.files.Uploads.withdraw;
import static orderup.testkit.Eventually.eventually;
import static orderup.testkit.RestaurantClient.BURGER;
import static orderup.testkit.RestaurantClient.each;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import orderup.contracts.Topics;
import orderup.messaging.topics.ClusterMonitor;
import orderup.system.AllServices;
import orderup.testkit.Concurrently;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestFiles;
import orderup.testkit.TestInfrastructure;
import orderup.testkit.process.CommandProcess;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ImportIT {
    private static final String HEADER = "order,date,item,quantity,line total\n";
    private static final String SATURDAY = "1,2026-03-07 12:00,Burger,2,12\n1,2026-03-07 12:00,Fries,1,3\n";
    private static final String SUNDAY = "1,2026-03-08 12:00,Burger,1,6\n";
    private static final String MONDAY = "1,2026-03-09 12:00,Tea,1,2\n";

    private final RestaurantClient till = AllServices.newRestaurant();

    @Test
    void overlappingFilesCountEachOrderOnceAndEitherCanBeTakenBack() {
        JsonNode weekend = imported(till, "", HEADER + SATURDAY + SUNDAY);
        JsonNode later = imported(till, "", HEADER + SUNDAY + MONDAY);
        assertThat(totals(till.summary())).isEqualTo("3 5 23.00");
        withdraw(till, later);
        assertThat(totals(till.summary())).isEqualTo("2 4 21.00");
        JsonNode again = imported(till, "", HEADER + SUNDAY + MONDAY);
        withdraw(till, weekend);
        assertThat(totals(till.summary())).isEqualTo("2 2 8.00");
        assertThat(till.get("/history").ok().path("orders")).hasSize(2);
        withdraw(till, again);
        withdraw(till, again);
        assertThat(totals(till.summary())).isEqualTo("0 0 0.00");
        assertThat(each(till.get("/imports").ok().path("imports"), "withdrawnAt"))
                .hasSize(3)
                .noneMatch(String::isEmpty);
    }

    @Test
    void aCorrectedFileReplacesItsOrders() {
        imported(till, "", HEADER + SUNDAY);
        JsonNode corrected = imported(till, "", HEADER + SUNDAY.replace(",6", ",7"));
        assertThat(totals(till.summary())).isEqualTo("1 1 7.00");
        withdraw(till, corrected);
        assertThat(totals(till.summary())).isEqualTo("1 1 6.00");
    }

    @Test
    void anOrderThatCameInLiveIsNotCountedAgainWhicheverWasFirst() {
        JsonNode live = till.recorded(till.post("/orders", "{'reference':'A','items':[" + BURGER + "]}")
                .ok());
        imported(
                till,
                "?date=" + live.path("businessDay").asString(),
                "order,item,total\nA,Burger,100\nB,Burger,200\nC,Tea,2\n");
        assertThat(totals(till.summary())).isEqualTo("3 3 207.95");
        till.recorded(till.post("/orders", "{'reference':'B','items':[" + BURGER + "]}")
                .ok());
        assertThat(totals(till.summary())).isEqualTo("3 3 13.90");
    }

    @Test
    void historyTravelsOnItsOwnTopicAndReachesNoScreen() {
        imported(till, "", HEADER + SATURDAY + SUNDAY);
        assertThat(TestInfrastructure.get().records(Topics.IMPORTS, till.id())).hasSize(2);
        assertThat(TestInfrastructure.get().records(Topics.ORDERS, till.id())).isEmpty();
        assertThat(till.board()).isEmpty();
    }

    @Test
    void aDryRunAndAFileThatIsRefusedAtItsEndStoreNothing() {
        assertThat(totals(Uploads.send(till, "/imports?dry-run=true", (HEADER + SATURDAY).getBytes(UTF_8))
                        .ok()))
                .isEqualTo("1 3 15.00");
        assertThat(Uploads.send(till, "/imports?dryRunn=true", (HEADER + SATURDAY).getBytes(UTF_8))
                        .text())
                .contains("dryRunn is not known");
        // Enough rows that some orders are queued before the last pile is read.
        String rows = IntStream.range(0, 30_000)
                .mapToObj(n -> n + ",2026-03-07,Tea,1,2\n")
                .collect(Collectors.joining());
        for (String bad : List.of("1.2E+18", "1.3E+18")) {
            Http.Reply refused =
                    Uploads.send(till, "/imports", (HEADER + rows + bad + ",2026-03-07,Tea,1,2\n").getBytes(UTF_8));
            assertThat(refused.status()).isEqualTo(400);
            assertThat(refused.text()).contains("row 30002");
        }
        imported(till, "", HEADER + MONDAY);
        assertThat(totals(till.summary())).isEqualTo("1 1 2.00");
        assertThat(till.get("/imports").ok().path("imports")).hasSize(1);
    }

    @Test
    void aRepeatedKeyGivesTheFirstImportAgain() {
        List<JsonNode> answers = Concurrently.times(
                2,
                n -> Uploads.send(till, "/imports", (HEADER + SUNDAY).getBytes(UTF_8), "Idempotency-Key", "k")
                        .ok());
        assertThat(answers.get(0)).isEqualTo(answers.get(1));
        assertThat(till.get("/imports").ok().path("imports")).hasSize(1);
    }

    @Test
    void anImportIsPublishedAgainWhenItsTopicIsLost() throws Exception {
        imported(till, "", HEADER + SATURDAY + SUNDAY);
        String lost = AllServices.bean(ClusterMonitor.class)
                .topic(Topics.IMPORTS)
                .orElseThrow()
                .id();
        try (Admin admin = AllServices.bean(ClusterMonitor.class).connect()) {
            admin.deleteTopics(List.of(Topics.IMPORTS)).all().get();
        }
        eventually(() -> assertThat(AllServices.bean(ClusterMonitor.class)
                        .topic(Topics.IMPORTS)
                        .map(ClusterMonitor.Topic::id))
                .isPresent()
                .isNotEqualTo(Optional.of(lost)));
        imported(till, "", HEADER + MONDAY);
        assertThat(TestInfrastructure.get().records(Topics.IMPORTS, till.id())).hasSize(3);
        assertThat(totals(till.summary())).isEqualTo("3 5 23.00");
    }

    @Test
    void aRecordThatCannotBeReadIsSetAsideAndHoldsUpNoOther() throws Exception {
        try (var producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", TestInfrastructure.get().kafka()),
                new ByteArraySerializer(),
                new ByteArraySerializer())) {
            var record = new ProducerRecord<>(Topics.IMPORTS, till.id().getBytes(UTF_8), "{".getBytes(UTF_8));
            record.headers()
                    .add("ce_type", "orderup.OrderImported".getBytes(UTF_8))
                    .add("content-type", "application/json".getBytes(UTF_8));
            producer.send(record).get();
        }
        imported(till, "", HEADER + SUNDAY);
        String letters = "/api/v1/dead-letters/ledger";
        Supplier<List<JsonNode>> ours = () -> AllServices.admin()
                .get(letters)
                .ok()
                .path("deadLetters")
                .valueStream()
                .filter(letter -> letter.path("key").asString().equals(till.id()))
                .toList();
        eventually(() -> assertThat(ours.get()).hasSize(1));
        String letter = letters + "/" + ours.get().get(0).path("id");
        assertThat(AllServices.admin().post(letter + "/retry", "").ok().toString())
                .contains("\"dead\"", "Not a valid OrderImported");
        assertThat(AllServices.admin()
                        .post(letter + "/discard", "")
                        .ok()
                        .path("state")
                        .asString())
                .isEqualTo("discarded");
    }

    @Test
    void aMenuFileChangesOnlyWhatItHasColumnsFor() {
        Uploads.send(
                        till,
                        "/menu/import",
                        "Dish;Price;Station;Extras\nBurger;5,95 €;grill;Bacon +1,50, No onion\nTea;free;;\n"
                                .getBytes(UTF_8))
                .ok();
        JsonNode answer = Uploads.send(till, "/menu/import", "name,price\nburger,6.50\nPie,-1\n".getBytes(UTF_8))
                .ok();
        assertThat(answer.path("skipped").toString()).contains("below zero");
        assertThat(till.get("/menu").ok().path("items"))
                .singleElement()
                .asString()
                .contains("\"price\":\"6.50\"", "\"station\":\"grill\"", "{\"name\":\"Bacon\",\"price\":\"1.50\"}");
    }

    @Test
    void theCommandAsksForWhatItCannotTellAndCanTakeAnImportBack() throws IOException {
        Path file = Files.writeString(
                TestFiles.folder().resolve("last year.csv"), HEADER + "1,03/07/2026,Tea,1,2\n2,03/07/2026,,1,2\n");
        Path data = AllServices.get().data();
        CommandProcess unsure = CommandProcess.start("import", file, "--data", data, "--restaurant", till.id());
        assertThat(unsure.status()).isEqualTo(1);
        assertThat(unsure.err()).contains("--date-order");
        CommandProcess done = CommandProcess.run(
                "import", file, "--data", data, "--restaurant", till.id(), "--date-order", "day-first");
        assertThat(done.out()).contains("Imported 1 order from 2026-07-03", "Skipped 1 row (it has no item): 3.");
        assertThat(done.err()).contains("1 of 1 orders");
        assertThat(totals(till.summary())).isEqualTo("1 1 2.00");
        CommandProcess.run(
                "import",
                "--data",
                data,
                "--restaurant",
                till.id(),
                "--withdraw",
                done.out().strip().replaceAll("(?s).* ", ""));
        eventually(() -> assertThat(totals(till.summary())).isEqualTo("0 0 0.00"));
    }

    @Test
    void aFilePastTheLimitIsRefusedBeforeItIsSent() throws IOException {
        URI address = URI.create(till.http().url());
        try (var socket = new Socket(address.getHost(), address.getPort())) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream()
                    .write(("POST " + till.path("/imports") + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer "
                                    + till.http().token() + "\r\nContent-Length: " + (513 << 20) + "\r\n\r\n")
                            .getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 413");
        }
    }

    @Test
    void aFileThatIsNoTableIsCalledSo() {
        byte[] noise = new byte[2 << 20];
        new Random(1).nextBytes(noise);
        assertThat(Uploads.send(till, "/imports", noise).text()).contains("This is not a table");
    }

    @Test
    void anIdThatASpreadsheetGaveDecimalsIsTheSameItem() {
        Uploads.send(till, "/menu/import", "id,name,price\n101,Burger,6\n".getBytes(UTF_8))
                .ok();
        assertThat(Uploads.send(till, "/menu/import", "id,name,price\n101.0,Burger,7\n".getBytes(UTF_8))
                        .ok()
                        .path("added")
                        .asInt())
                .isZero();
        assertThat(totals(imported(till, "?date=2026-03-07", "order,item id\n1,101.0\n1.0,101\n")))
                .isEqualTo("1 2 14.00");
    }
}
