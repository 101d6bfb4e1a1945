package orderup.testkit;

import static orderup.testkit.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Steps and assertions for the screens in a browser. They find things by their visible text, as a person does. */
public final class ScreenActions {
    static {
        PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
    }

    private ScreenActions() {}

    public static Locator ticket(Page page, int number) {
        return page.locator("#rail")
                .getByRole(
                        AriaRole.ARTICLE,
                        new Locator.GetByRoleOptions().setName(Pattern.compile("^#" + number + "\\b")));
    }

    public static void tap(Locator within, String label) {
        within.getByRole(AriaRole.BUTTON, new Locator.GetByRoleOptions().setName(label))
                .first()
                .click();
    }

    public static void tap(Page page, String label) {
        tap(page.locator("body"), label);
    }

    public static void sees(Locator place, String... texts) {
        Stream.of(texts).forEach(text -> PlaywrightAssertions.assertThat(place).containsText(text));
    }

    public static void count(Locator things, int count) {
        PlaywrightAssertions.assertThat(things).hasCount(count);
    }

    public static void shown(Locator thing) {
        PlaywrightAssertions.assertThat(thing).isVisible();
    }

    public static void gone(Locator thing) {
        PlaywrightAssertions.assertThat(thing).isHidden();
    }

    /** Reloads the page with a script that records the pitch of each note that it plays, for {@link #hears}. */
    public static Page listenTo(Page page) {
        page.addInitScript("""
                window.notes = [];
                const start = OscillatorNode.prototype.start;
                OscillatorNode.prototype.start = function (when) { notes.push(this.frequency.value); start.call(this, when); };
                """);
        page.reload();
        return page;
    }

    public static void hears(Page page, String notes) {
        eventually(() -> assertThat(page.evaluate("notes.join(' ')")).isEqualTo(notes));
    }
}
