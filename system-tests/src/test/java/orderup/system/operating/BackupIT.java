package orderup.system.operating;

import static orderup.testkit.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.imageio.ImageIO;
import orderup.embedded.Ports;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestDatabases;
import orderup.testkit.TestFiles;
import orderup.testkit.WebhookReceiver;
import orderup.testkit.process.CommandProcess;
import orderup.testkit.process.UpProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

@Execution(ExecutionMode.CONCURRENT)
class BackupIT {
    @Test
    void aRestaurantBackedUpInMidServiceCarriesOnFromAnEmptyFolder() throws Exception {
        Path backups = TestFiles.folder();
        Path older = Files.createFile(backups.resolve("orderup-20200101T000000Z.zip"));
        try (var receiver = new WebhookReceiver();
                var lost = new UpProcess().start("--webhooks-allow", Ports.LOOPBACK);
                var restored = new UpProcess()) {
            RestaurantClient before = lost.main();
            before.post("/webhooks", "{'url':'" + receiver.url() + "'}").ok();
            String photo = addPieWithPhoto(before);
            String picture = before.get(photo).text();
            JsonNode gene = before.http()
                    .post(
                            "/api/v1/staff",
                            "{'restaurant':'main','profile':{'firstName':'Gene','lastName':'Belcher'},'roles':['cook']}")
                    .ok();
            JsonNode served = before.recorded(before.placeCookAndServe(RestaurantClient.BURGER));
            JsonNode cooking = before.step(before.place(RestaurantClient.BURGER), "start", "");

            eventually(() -> assertThat(lost.infrastructure()
                            .db()
                            .sql("SELECT count(*) FROM server.webhook_deliveries WHERE state = 'DELIVERED'")
                            .query(Integer.class)
                            .single())
                    .isEqualTo(5));

            var rush = new AtomicBoolean(true);
            CompletableFuture<Void> guests = CompletableFuture.runAsync(() -> {
                for (int n = 0; rush.get() && n < 400; n++) {
                    before.recorded(before.placeCookAndServe(RestaurantClient.BURGER));
                }
            });
            CommandProcess.run("backup", backups, "--keep", 1, "--data", lost.data);
            rush.set(false);
            guests.get();
            JsonNode tooLate = before.place(RestaurantClient.BURGER);
            lost.close();

            assertThat(older).doesNotExist();
            Path file = backups.resolve(backups.toFile().list()[0]);
            CommandProcess refused = CommandProcess.start("restore", file, "--data", lost.data);
            assertThat(refused.status()).isEqualTo(1);
            assertThat(refused.err()).contains("has already run in");
            CommandProcess.run("restore", file, "--data", restored.data);
            restored.start("--webhooks-allow", Ports.LOOPBACK);

            // This client uses the token of the lost data folder, which tills and scripts still have.
            var after = new RestaurantClient(
                    new Http(restored.local().url(), before.http().token()), "main");
            assertThat(after.get(photo).text()).isEqualTo(picture);
            assertThat(restored.admin()
                            .get("/api/v1/staff/" + gene.path("id").asString())
                            .ok()
                            .path("username"))
                    .isEqualTo(gene.path("username"));
            assertThat(after.recorded(served)).isEqualTo(served);
            assertThat(after.get(RestaurantClient.at(tooLate)).status()).isEqualTo(404);
            assertThat(after.get(RestaurantClient.at(cooking)).ok()).isEqualTo(cooking);
            assertTheObserversAgreeWithTheKitchen(
                    after, restored.infrastructure().db());

            after.recorded(after.step(after.step(cooking, "cook", ""), "serve", ""));
            eventually(() -> assertThat(receiver.versions(cooking)).containsExactly(1, 2, 3, 4));
            assertThat(receiver.versions(served)).containsExactly(1, 2, 3);
            int number = after.place(RestaurantClient.BURGER).path("number").asInt();
            assertThat(number)
                    .isEqualTo(restored.infrastructure()
                            .db()
                            .sql("SELECT count(*) FROM kitchen.orders")
                            .query(Integer.class)
                            .single());
            assertTheObserversAgreeWithTheKitchen(
                    after, restored.infrastructure().db());
            assertThat(TestDatabases.tables(restored.infrastructure().db()))
                    .as("the start has checked the topics")
                    .noneMatch(table -> table.startsWith("orderup_restore."));
        }
    }

    private static void assertTheObserversAgreeWithTheKitchen(RestaurantClient restaurant, JdbcClient db) {
        JsonNode open = restaurant.get("/orders").ok().path("orders");
        List<String> all = db.sql(
                        "SELECT id || ' ' || (convert_from(body, 'UTF8')::json ->> 'version') FROM kitchen.orders ORDER BY id")
                .query(String.class)
                .list();
        eventually(() -> {
            assertThat(RestaurantClient.each(restaurant.board(), "id")).isEqualTo(RestaurantClient.each(open, "id"));
            assertThat(RestaurantClient.each(restaurant.board(), "version"))
                    .isEqualTo(RestaurantClient.each(open, "version"));
            assertThat(db.sql("SELECT id || ' ' || version FROM ledger.orders ORDER BY id")
                            .query(String.class)
                            .list())
                    .isEqualTo(all);
            assertThat(restaurant.summary().path("orders").asInt()).isEqualTo(all.size());
        });
        for (String consumer : List.of("server", "ledger")) {
            assertThat(restaurant
                            .http()
                            .get("/api/v1/dead-letters/" + consumer)
                            .ok()
                            .path("deadLetters"))
                    .isEmpty();
        }
    }

    private static String addPieWithPhoto(RestaurantClient restaurant) throws IOException {
        String photo = "/menu/"
                + restaurant
                        .post("/menu", "{'name':'Apple Pie','price':4}")
                        .ok()
                        .path("id")
                        .asString() + "/photo";
        var png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(40, 30, BufferedImage.TYPE_INT_RGB), "png", png);
        restaurant
                .http()
                .sendBytes("PUT", restaurant.path(photo), png.toByteArray(), "Content-Type", "image/png")
                .ok();
        assertThat(restaurant.get(photo).status()).isEqualTo(200);
        return photo;
    }
}
