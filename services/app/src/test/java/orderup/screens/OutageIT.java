package orderup.screens;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orderup.screens.Screens.GRILLED;
import static orderup.screens.Screens.count;
import static orderup.screens.Screens.gone;
import static orderup.screens.Screens.sees;
import static orderup.screens.Screens.shown;
import static orderup.screens.Screens.tap;
import static orderup.screens.Screens.ticket;
import static orderup.screens.Screens.withStations;
import static orderup.testing.Eventually.eventually;
import static orderup.testing.Till.BURGER;
import static orderup.testing.Till.each;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import orderup.app.embedded.EmbeddedKafka;
import orderup.app.embedded.Ports;
import orderup.contracts.format.Json;
import orderup.platform.access.Role;
import orderup.testing.Browser;
import orderup.testing.EventStream;
import orderup.testing.People;
import orderup.testing.Proxy;
import orderup.testing.Scratch;
import orderup.testing.Till;
import orderup.testing.Up;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

/** Screens when the network, Kafka or their sign-in lets them down. */
class OutageIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private final Till till = withStations();
    private final int port = URI.create(till.http().url()).getPort();

    @Test
    void aScreenWithoutWifiSaysSoAndCatchesUpWithoutAReload() throws IOException {
        try (var wifi = new Proxy(port)) {
            Page grill = browser.as(
                    People.hire(till, Role.COOK), "http://127.0.0.1:" + wifi.port(), "/r/" + till.id() + "/station");
            till.place(GRILLED);
            shown(ticket(grill, 1));
            gone(grill.locator("#stale"));

            wifi.stall();
            till.place(GRILLED);
            sees(grill.locator("#stale:visible"), "Out of date");
            Browser.screenshots(grill, "stale");
            wifi.cut();
            wifi.resume();

            shown(ticket(grill, 2));
            gone(grill.locator("#stale"));
        }
    }

    @Test
    void withoutKafkaTheScreenSaysSoAndTheKitchenGoesOnTakingOrders() throws Exception {
        Path folder = Scratch.folder();
        int kafkaPort = Ports.free();
        EmbeddedKafka kafka = EmbeddedKafka.start(folder, kafkaPort);
        try (Up up = new Up().start("--kafka", "127.0.0.1:" + kafkaPort)) {
            Page station = browser.stranger(up.local().url());
            station.setExtraHTTPHeaders(
                    Map.of("Authorization", "Bearer " + up.local().token()));
            station.navigate("/r/main/station");
            up.main().place(BURGER);
            shown(ticket(station, 1));
            gone(station.locator("#stale"));

            kafka.close();
            shown(station.locator("#stale"));
            JsonNode order = up.main().place(BURGER);
            kafka = EmbeddedKafka.start(folder, kafkaPort);

            shown(ticket(station, 2));
            gone(station.locator("#stale"));
            up.main().recorded(order);
        } finally {
            kafka.close();
        }
    }

    @Test
    void anOrderWhoseAnswerWasLostIsKeptAcrossAReloadAndSentOnce() {
        till.post("/menu", "{'name':'Pie','price':4}").ok();
        Page phone = browser.as(till, Role.SERVER, "/order");
        phone.route("**/orders", route -> {
            route.fetch();
            route.abort();
        });
        tap(phone, "Add one Pie");
        tap(phone, "Send · $4.00");
        sees(phone.locator("#open-count"), "1");

        phone.reload();
        sees(phone.locator("#unsent"), "Not sent", "1× Pie");
        Browser.screenshots(phone, "unsent");
        phone.unrouteAll();

        count(phone.locator("#unsent li"), 0);
        assertThat(till.get("/orders").ok().path("orders")).hasSize(1);
    }

    @Test
    void aScreenWhoseSignInEndsSaysSo() {
        Page grill = browser.as(till, Role.COOK, "/station");
        shown(grill.locator("#empty"));

        Page office = grill.context().newPage();
        office.navigate("/r/" + till.id());
        tap(office, "Sign out");

        sees(grill.locator("#signed-out:visible"), "Signed out", "Sign in");
    }

    @Test
    void aStalledScreenHoldsUpNoOther() throws IOException {
        String large = "{'name':'Banquet','quantity':1,'note':'" + "x".repeat(2_000) + "'}";
        try (var stalled = new Socket();
                var working = new EventStream(till)) {
            stalled.setReceiveBufferSize(1_024);
            stalled.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
            stalled.getOutputStream()
                    .write(("GET " + till.path("/stream") + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer "
                                    + till.http().token() + "\r\n\r\n")
                            .getBytes(UTF_8));
            assertThat(stalled.getInputStream().read()).isEqualTo('H');

            // Some 18 MB: more than the socket's buffers and the screen's queue together.
            List<JsonNode> orders = Stream.generate(
                            () -> till.place(Collections.nCopies(200, large).toArray(String[]::new)))
                    .limit(20)
                    .toList();

            eventually(() -> assertThat(each(Json.MAPPER.valueToTree(working.all("OrderPlaced")), "orderNumber"))
                    .hasSize(orders.size()));
        }
    }
}
