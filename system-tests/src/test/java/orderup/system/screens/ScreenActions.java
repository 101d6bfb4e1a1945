package orderup.system.screens;

import static orderup.testkit.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import orderup.system.AllServices;
import orderup.testkit.RestaurantClient;

/** Finding things on a screen as a person does: by what they say. */
final class ScreenActions {
    static final String GRILLED =
            "{'name':'Burger','quantity':1,'station':'grill','modifiers':['extra pickle'],'note':'rare'}";
    static final String SALAD = "{'name':'Salad','quantity':1,'station':'cold'}";

    static {
        PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
    }

    private ScreenActions() {}

    static RestaurantClient withStations() {
        RestaurantClient till = AllServices.newRestaurant();
        till.patch("", "{'stations':['grill','cold']}").ok();
        return till;
    }

    static Locator ticket(Page page, int number) {
        return page.locator("#rail")
                .getByRole(
                        AriaRole.ARTICLE,
                        new Locator.GetByRoleOptions().setName(Pattern.compile("^#" + number + "\\b")));
    }

    static void tap(Locator within, String label) {
        within.getByRole(AriaRole.BUTTON, new Locator.GetByRoleOptions().setName(label))
                .first()
                .click();
    }

    static void tap(Page page, String label) {
        tap(page.locator("body"), label);
    }

    static void sees(Locator place, String... texts) {
        Stream.of(texts).forEach(text -> PlaywrightAssertions.assertThat(place).containsText(text));
    }

    static void count(Locator things, int count) {
        PlaywrightAssertions.assertThat(things).hasCount(count);
    }

    static void shown(Locator thing) {
        PlaywrightAssertions.assertThat(thing).isVisible();
    }

    static void gone(Locator thing) {
        PlaywrightAssertions.assertThat(thing).isHidden();
    }

    /** Reloads the page with an ear on its speaker: {@code notes} then holds the pitch of each note played. */
    static Page listenTo(Page page) {
        page.addInitScript("""
                window.notes = [];
                const start = OscillatorNode.prototype.start;
                OscillatorNode.prototype.start = function (when) { notes.push(this.frequency.value); start.call(this, when); };
                """);
        page.reload();
        return page;
    }

    static void hears(Page page, String notes) {
        eventually(() -> assertThat(page.evaluate("notes.join(' ')")).isEqualTo(notes));
    }
}
