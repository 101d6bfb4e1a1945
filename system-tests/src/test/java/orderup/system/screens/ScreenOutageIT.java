package orderup.system.screens;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orderup.system.screens.ScreenActions.GRILLED;
import static orderup.system.screens.ScreenActions.count;
import static orderup.system.screens.ScreenActions.gone;
import static orderup.system.screens.ScreenActions.sees;
import static orderup.system.screens.ScreenActions.shown;
import static orderup.system.screens.ScreenActions.tap;
import static orderup.system.screens.ScreenActions.ticket;
import static orderup.system.screens.ScreenActions.withStations;
import static orderup.testkit.Eventually.eventually;
import static orderup.testkit.RestaurantClient.BURGER;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Scanner;
import java.util.stream.Stream;
import orderup.contracts.format.Json;
import orderup.embedded.EmbeddedKafka;
import orderup.embedded.Ports;
import orderup.system.TestPeople;
import orderup.testkit.Browser;
import orderup.testkit.EventStream;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TcpProxy;
import orderup.testkit.TestFiles;
import orderup.testkit.process.UpProcess;
import orderup.web.access.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

/** Screens when the network, Kafka or their sign-in lets them down. */
class ScreenOutageIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private final RestaurantClient till = withStations();
    private final int port = URI.create(till.http().url()).getPort();

    @Test
    void aScreenWithoutWifiSaysSoAndCatchesUpWithoutAReload() throws IOException {
        try (var wifi = new TcpProxy(port)) {
            Page grill = TestPeople.signIn(
                    browser,
                    TestPeople.hire(till, Role.COOK),
                    "http://127.0.0.1:" + wifi.port(),
                    "/r/" + till.id() + "/station");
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
        Path folder = TestFiles.folder();
        int kafkaPort = Ports.free();
        EmbeddedKafka kafka = EmbeddedKafka.start(folder, kafkaPort);
        try (UpProcess up = new UpProcess().start("--kafka", "127.0.0.1:" + kafkaPort)) {
            Page station = browser.newPage(up.local().url());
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
        Page phone = TestPeople.signIn(browser, till, Role.SERVER, "/order");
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
        Page grill = TestPeople.signIn(browser, till, Role.COOK, "/station");
        shown(grill.locator("#empty"));

        Page office = grill.context().newPage();
        office.navigate("/r/" + till.id());
        tap(office, "Sign out");

        sees(grill.locator("#signed-out:visible"), "Signed out", "Sign in");
    }

    @Test
    void aStalledScreenHoldsUpNoOtherAndIsDropped() throws IOException {
        try (Socket stalled = stalledScreen();
                var working = new EventStream(till)) {
            // Some 18 MB: more than the socket's buffers and the screen's queue together.
            placeBanquets(20);

            eventually(() -> assertThat(working.all("OrderPlaced")).hasSize(20));
            assertThat(placedOn(stalled).count()).isLessThan(20);
            assertThat(stalled.getInputStream().read())
                    .as("the end of the stream")
                    .isEqualTo(-1);
        }
    }

    @Test
    void aScreenThatFallsALittleBehindMissesNothing() throws IOException {
        try (Socket stalled = stalledScreen()) {
            placeBanquets(5);
            eventually(() -> assertThat(till.board()).hasSize(5));

            assertThat(placedOn(stalled)
                            .limit(5)
                            .map(data -> Json.MAPPER
                                    .readTree(data)
                                    .path("orderNumber")
                                    .asInt()))
                    .containsExactly(1, 2, 3, 4, 5);
        }
    }

    /** It has its snapshot, and reads no further. HTTP/1.0 spares it the chunks. */
    private Socket stalledScreen() throws IOException {
        var screen = new Socket();
        screen.setReceiveBufferSize(32_768);
        screen.setSoTimeout(30_000);
        screen.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        screen.getOutputStream()
                .write(("GET " + till.path("/stream") + " HTTP/1.0\r\nAuthorization: Bearer "
                                + till.http().token() + "\r\n\r\n")
                        .getBytes(UTF_8));
        assertThat(new Scanner(screen.getInputStream(), UTF_8).findWithinHorizon("event: snapshot", 0))
                .isNotNull();
        return screen;
    }

    /** The data of each OrderPlaced, until the stream ends. */
    private static Stream<String> placedOn(Socket screen) throws IOException {
        return new BufferedReader(new InputStreamReader(screen.getInputStream(), UTF_8))
                .lines()
                .limit(200)
                .filter(line -> line.contains("Banquet"))
                .map(line -> line.substring("data: ".length()));
    }

    private void placeBanquets(int orders) {
        String line = "{'name':'Banquet','quantity':1,'note':'" + "x".repeat(2_000) + "'}";
        for (int n = 0; n < orders; n++) {
            till.place(Collections.nCopies(200, line).toArray(String[]::new));
        }
    }
}
