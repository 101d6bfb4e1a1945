package orderup.server.screens;

import static orderup.server.TestServer.dish;
import static orderup.testkit.Eventually.eventually;
import static orderup.testkit.ScreenActions.count;
import static orderup.testkit.ScreenActions.gone;
import static orderup.testkit.ScreenActions.sees;
import static orderup.testkit.ScreenActions.shown;
import static orderup.testkit.ScreenActions.tap;
import static orderup.testkit.ScreenActions.ticket;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import orderup.contracts.Alert;
import orderup.contracts.Item;
import orderup.contracts.ItemStatus;
import orderup.contracts.Modifier;
import orderup.contracts.Order;
import orderup.contracts.Restaurant;
import orderup.server.TestServer;
import orderup.testkit.Browser;
import orderup.web.access.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.io.ClassPathResource;

/** How tickets fill a screen in a rush. */
class TicketLayoutIT {
    private static final List<String> DISHES =
            List.of("Cheeseburger", "Fries", "Chicken satay", "Ribeye", "Fish tacos");
    private static final List<String> WISHES =
            List.of("No onion", "Extra salt", "Mild", "Medium rare", "Sauce on the side");

    @RegisterExtension
    final Browser browser = new Browser();

    private final Restaurant restaurant = TestServer.kitchen().openRestaurant();

    @ParameterizedTest
    @CsvSource({"1280, 800, 36, 21.3, 19.0", "1920, 1080, 52, 25.2, 22.5"})
    void inARushTheBoardIsFullAndALongTicketGoesOnUnderItsNumber(
            int width, int height, int lines, double dishSize, double modifierSize) throws IOException {
        for (int number = 1; number <= 30; number++) {
            TestServer.place(restaurant, number, null, lines(number == 3 ? 25 : 1 + number % 4));
        }
        Page station = open("/station", width, height);
        count(station.locator(".ticket:not(.continued)"), 30);

        int readable = station.locator(".line:visible").count();
        System.out.println("Lines that can be read at " + width + "x" + height + ": " + readable);
        assertThat(readable).isGreaterThanOrEqualTo(lines);
        assertThat(fontSize(station.locator(".dish"))).isGreaterThanOrEqualTo(dishSize);
        assertThat(fontSize(station.locator(".wish"))).isGreaterThanOrEqualTo(modifierSize);
        Locator third = station.locator(".ticket:visible:has(h2:has-text('#3 '))");
        count(third.locator(".line"), 25);
        sees(third.last().locator("h2"), "#3 cont.");
        assertThat(readEveryPage(station, ".dish")).hasSize(96);
        Browser.assertAccessible(station);
    }

    @ParameterizedTest
    @CsvSource({"/station, 1280, 800, Normal", "/expo, 390, 844, Normal", "/station, 1280, 800, From two metres"})
    void aLineTallerThanAColumnAndVeryLongNamesCanBeReadToTheLastWord(String path, int width, int height, String size)
            throws IOException {
        String note = IntStream.range(0, 150).mapToObj(n -> "word" + n).collect(Collectors.joining(" "));
        Item tall =
                dish("W".repeat(200)).note(note).allergens(List.of("sesame")).build();
        TestServer.place(
                restaurant, 1, "Guest ".repeat(33), List.of(dish("Fries").build(), tall));
        TestServer.place(restaurant, 2, null, lines(2));
        Page screen = open(path, width, height);
        count(screen.locator(".ticket:not(.continued)"), 2);
        choose(screen, size);

        assertThat(String.join("", readEveryPage(screen, ".line"))).contains("W".repeat(200), note, "Allergy: sesame");
    }

    @Test
    void finishingALongTicketOnALaterPageSkipsNoTicket() {
        Order banquet = TestServer.place(restaurant, 1, null, lines(25));
        IntStream.rangeClosed(2, 12).forEach(number -> TestServer.place(restaurant, number, null, lines(3)));
        Page station = open("/station", 390, 844);
        count(station.locator(".ticket:not(.continued)"), 12);
        station.keyboard().press("PageDown");
        sees(station.locator(".ticket:visible h2"), "#1 cont.", "Table 4");

        TestServer.kitchen().cook(banquet);

        sees(station.locator(".selected:visible h2"), "#2");
    }

    @Test
    void thePagerPointsBackToAnAllergyOnAnEarlierPage() {
        TestServer.place(
                restaurant,
                1,
                null,
                List.of(dish("Satay")
                        .alerts(List.of(Alert.ALLERGENS))
                        .allergens(List.of("soy"))
                        .build()));
        TestServer.place(restaurant, 2, null, lines(25));
        Page station = open("/station", 390, 844);
        count(station.locator(".ticket:not(.continued)"), 2);

        station.keyboard().press("PageDown");

        sees(station.locator("#previous-page"), "⚠");
        assertThat(station.locator("#out-of-view").textContent()).doesNotContain("⚠");
    }

    @Test
    void allDayTurnsItsPagesAndNamesADishThatGoesOn() {
        List<Item> bowls = IntStream.range(10, 50)
                .mapToObj(n -> dish("Bowl").note("Wish " + n).build())
                .toList();
        TestServer.place(restaurant, 1, null, bowls);
        Page station = open("/station", 390, 844);
        sees(station.locator("#all-day"), "40 Bowl");
        station.keyboard().press("a");
        Locator rest = station.locator(".rest-of").first();
        assertThat(rest.boundingBox().x).isGreaterThan(350);

        station.keyboard().press("+");

        sees(rest, "Bowl cont.");
        assertThat(rest.boundingBox().x).isBetween(0.0, 50.0);
        Browser.assertAccessible(station);
    }

    @Test
    void aDeviceKeepsItsOwnTextSizeAndDensity() {
        TestServer.place(restaurant, 1, null, lines(1));
        Page wall = open("/station", 1920, 1080);
        double normal = fontSize(wall.locator(".dish"));
        choose(wall, "Roomy");
        choose(wall, "From two metres");

        wall.reload();

        assertThat(fontSize(wall.locator(".dish"))).isGreaterThan(2 * normal);
        assertThat(ticket(wall, 1).boundingBox().width).isGreaterThan(900);
        assertThat(fontSize(open("/station", 1920, 1080).locator(".dish"))).isEqualTo(normal);
    }

    @Test
    void theGuestBoardTurnsItsOwnPages() {
        IntStream.rangeClosed(1, 60).forEach(number -> TestServer.place(restaurant, number, null, lines(1)));
        Page guests = open("/guests", 1280, 800);
        count(guests.locator("#open li"), 60);
        Locator last = guests.locator("#open li").last();

        shown(last);

        var box = last.boundingBox();
        assertThat(box.y + box.height).isLessThan(800);
        gone(guests.locator("#open li").first());
    }

    @Test
    void recallFitsAPhoneHoweverMuchWasBumped() {
        for (int number = 1; number <= 12; number++) {
            Instant bumpedAt = Instant.EPOCH.plusSeconds(number);
            List<Item> cooked = lines(25).stream()
                    .map(line -> line.toBuilder()
                            .status(ItemStatus.COOKED)
                            .cookedAt(bumpedAt)
                            .build())
                    .toList();
            TestServer.place(restaurant, number, null, cooked);
        }
        TestServer.place(restaurant, 13, null, lines(1));
        eventually(() -> assertThat(TestServer.clientOf(restaurant).board()).hasSize(13));
        Page station = open("/station", 390, 844);
        shown(ticket(station, 13));

        tap(station, "Recall");

        Locator dialog = station.locator("#recall-dialog");
        sees(dialog.locator(".choice:visible").first(), "#12", "25 lines");
        assertThat(dialog.evaluate("d => d.scrollHeight <= d.clientHeight && d.scrollWidth <= d.clientWidth"))
                .isEqualTo(true);
        tap(dialog, "More");
        gone(dialog.locator(".choice").first());
        sees(dialog.locator(".choice:visible").last(), "25 lines");
    }

    /** Turns through the pages with the bump bar, checks the layout of each, and gives the texts of these elements. */
    private static List<String> readEveryPage(Page screen, String selector) throws IOException {
        String faults = new ClassPathResource("screens/layout-faults.js").getContentAsString(StandardCharsets.UTF_8);
        List<String> texts = new ArrayList<>();
        do {
            assertThat((List<?>) screen.evaluate(faults)).isEmpty();
            texts.addAll(screen.locator("#rail " + selector + ":visible").allTextContents());
            screen.keyboard().press("PageDown");
        } while (!screen.locator("#page-number").textContent().startsWith("Page 1 "));
        return texts;
    }

    private static void choose(Page screen, String choice) {
        tap(screen, "Text size");
        screen.getByLabel(choice).check();
        tap(screen, "Close");
    }

    private static double fontSize(Locator text) {
        return ((Number) text.first().evaluate("node => parseFloat(getComputedStyle(node).fontSize)")).doubleValue();
    }

    /** Up to 25 lines, each with a modifier, of which no two are equal. */
    private static List<Item> lines(int count) {
        return IntStream.range(0, count)
                .mapToObj(n -> dish(DISHES.get(n % 5))
                        .modifiers(List.of(new Modifier(WISHES.get((n + n / 5) % 5), null)))
                        .build())
                .toList();
    }

    private Page open(String path, int width, int height) {
        Page page = TestServer.get().open(browser, TestServer.clientOf(restaurant), Role.COOK, path);
        page.setViewportSize(width, height);
        page.reload();
        return page;
    }
}
