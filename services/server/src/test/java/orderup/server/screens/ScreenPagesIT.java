package orderup.server.screens;

import static orderup.server.TestServer.dish;
import static orderup.testkit.ScreenActions.gone;
import static orderup.testkit.ScreenActions.hears;
import static orderup.testkit.ScreenActions.listenTo;
import static orderup.testkit.ScreenActions.sees;
import static orderup.testkit.ScreenActions.shown;
import static orderup.testkit.ScreenActions.tap;
import static orderup.testkit.ScreenActions.ticket;
import static orderup.testkit.service.StandInKitchen.burger;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import java.util.List;
import orderup.contracts.Modifier;
import orderup.contracts.Restaurant;
import orderup.server.TestServer;
import orderup.testkit.Browser;
import orderup.testkit.RestaurantClient;
import orderup.testkit.service.StandInKitchen;
import orderup.web.access.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The screens in a real browser. Tests in which a screen sends a command need the kitchen, and are in system-tests. */
class ScreenPagesIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private final StandInKitchen kitchen = TestServer.kitchen();
    private final Restaurant restaurant = kitchen.openRestaurant();
    private final RestaurantClient client = TestServer.clientOf(restaurant);

    @ParameterizedTest
    @CsvSource({
        "/station, #rail,        Fries",
        "/expo,    #rail,        Fries",
        "/serve,   #rail,        Cooked by Bob",
        "/order,   #open-orders, #2 · Table 4",
        "/guests,  #ready,       2"
    })
    void eachScreenShowsItsPartOfTheBoard(String path, String selector, String text) {
        kitchen.place(restaurant, dish("Fries").build());
        kitchen.cook(TestServer.place(restaurant, 2, null, List.of(burger())));

        sees(open(Role.MANAGER, path).locator(selector), text);
    }

    @Test
    void timersGoByTheServersClockAndTurnYellowAndRed() {
        Page station = open(Role.COOK, "/station");
        station.addInitScript("const real = Date.now; Date.now = () => real() + 20 * 60 * 1000;");
        station.reload();
        kitchen.place(restaurant, burger());

        sees(station.locator(".ticket[data-age=fresh] .timer"), "0:0");
        kitchen.publish(withTimers(2, 1, 600));
        sees(station.locator(".ticket[data-age=slow] .timer"), "! 0:");
        kitchen.publish(withTimers(3, 1, 1));
        sees(station.locator(".ticket[data-age=late] .timer"), "!! 0:");
    }

    @Test
    void aScreenThatMayNotSoundYetAsksForATap() {
        Page station = open(Role.COOK, "/station");
        // This imitates a browser in which nobody has touched the page yet.
        station.addInitScript(
                "window.AudioContext = class extends AudioContext { constructor() { super(); this.suspend(); } };");
        shown(listenTo(station).locator("#empty"));

        tap(station, "Tap for sound");
        gone(station.locator("#sound"));
        kitchen.place(restaurant, burger());

        hears(station, "660 880");
    }

    @Test
    void aTicketPrintsAloneAndFitsEightyMillimetrePaper() {
        kitchen.place(
                restaurant,
                dish("Burger")
                        .modifiers(List.of(new Modifier("extra pickle", null)))
                        .build(),
                dish("Salad").build());
        Page expo = open(Role.VIEWER, "/expo");

        tap(ticket(expo, 1), "Print");
        expo.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));

        sees(expo.locator("#paper"), "#1 Table 4", "extra pickle", "Salad");
        gone(expo.locator("#rail"));
        assertThat(expo.locator("#paper").boundingBox().width * 25.4 / 96).isBetween(70.0, 73.0);
        Browser.screenshots(expo, "paper");
    }

    private Page open(Role role, String path) {
        return TestServer.get().open(browser, client, role, path);
    }

    private Restaurant withTimers(int version, int warnAfterSeconds, int lateAfterSeconds) {
        return new Restaurant(
                restaurant.id(),
                version,
                restaurant.name(),
                restaurant.timeZone(),
                restaurant.currency(),
                restaurant.country(),
                restaurant.dayStartsAt(),
                restaurant.stations(),
                warnAfterSeconds,
                lateAfterSeconds);
    }
}
