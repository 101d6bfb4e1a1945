package orderup.system.screens;

import static orderup.system.screens.TwoStations.GRILLED;
import static orderup.system.screens.TwoStations.withStations;
import static orderup.testkit.RestaurantClient.BURGER;
import static orderup.testkit.ScreenActions.count;
import static orderup.testkit.ScreenActions.gone;
import static orderup.testkit.ScreenActions.sees;
import static orderup.testkit.ScreenActions.shown;
import static orderup.testkit.ScreenActions.tap;
import static orderup.testkit.ScreenActions.ticket;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import orderup.embedded.EmbeddedKafka;
import orderup.embedded.Ports;
import orderup.system.TestPeople;
import orderup.testkit.Browser;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TcpProxy;
import orderup.testkit.TestFiles;
import orderup.testkit.process.UpProcess;
import orderup.web.access.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

/** What the screens do when the network or Kafka fails, or when their sign-in ends. */
class ScreenOutageIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private final RestaurantClient client = withStations();
    private final int port = URI.create(client.http().url()).getPort();

    @Test
    void aScreenWithoutWifiSaysSoAndCatchesUpWithoutAReload() throws IOException {
        try (var wifi = new TcpProxy(port)) {
            Page grill = TestPeople.signIn(
                    browser,
                    TestPeople.hire(client, Role.COOK),
                    "http://127.0.0.1:" + wifi.port(),
                    "/r/" + client.id() + "/station");
            client.place(GRILLED);
            shown(ticket(grill, 1));
            gone(grill.locator("#stale"));

            wifi.stall();
            client.place(GRILLED);
            sees(grill.locator("#stale:visible"), "Out of date");
            Browser.screenshots(grill, "stale");
            grill.keyboard().press("a");
            sees(grill.locator("#all-day-dialog .alarm:visible"), "Out of date");
            grill.keyboard().press("a");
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
        client.post("/menu", "{'name':'Pie','price':4}").ok();
        Page phone = TestPeople.signIn(browser, client, Role.SERVER, "/order");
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
        assertThat(client.get("/orders").ok().path("orders")).hasSize(1);
    }

    @Test
    void aScreenWhoseSignInEndsSaysSo() {
        Page grill = TestPeople.signIn(browser, client, Role.COOK, "/station");
        shown(grill.locator("#empty"));

        Page office = grill.context().newPage();
        office.navigate("/r/" + client.id());
        tap(office, "Sign out");

        sees(grill.locator("#signed-out:visible"), "Signed out", "Sign in");
    }
}
