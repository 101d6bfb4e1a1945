package orderup.kitchen.stations;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import orderup.kitchen.SampleDiner;
import orderup.kitchen.TestKitchen;
import orderup.testkit.Browser;
import orderup.testkit.RestaurantClient;
import orderup.web.access.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class StationSettingsIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private final RestaurantClient diner = SampleDiner.open();

    private Page openSettings() {
        return TestKitchen.SERVICE.open(browser, diner, Role.MANAGER, "/settings");
    }

    private static void tap(Page page, String label) {
        page.click("button[aria-label='" + label + "']");
    }

    @Test
    void anOwnerRenamesAStationAndItsDishesAndTimersFollow() {
        Page page = openSettings();
        tap(page, "Timers of fry");
        page.getByLabel("Minutes until yellow").fill("3");
        page.getByLabel("Minutes until red").fill("2");
        page.click("#timers .primary");
        assertThat(page.locator("#timers-outcome")).containsText("yellow before it turns red");
        page.getByLabel("Minutes until red").fill("4.5");
        page.click("#timers .primary");

        tap(page, "Rename fry");
        page.getByLabel("New name").fill("GRILL");
        page.click("#rename .primary");
        assertThat(page.locator("#rename-outcome")).containsText("already a station");
        Browser.assertAccessible(page);
        page.getByLabel("New name").fill("fry/wok");
        page.click("#rename .primary");

        assertThat(page.locator("#stations li").nth(1))
                .containsText("fry/wok Dishes: 1 · yellow at 3 min · red at 4.5 min");
        assertThat(diner.place(SampleDiner.FRIES).at("/items/0/station").asString())
                .isEqualTo("fry/wok");
    }

    @Test
    void anOwnerIsWarnedOfAStationsDishesAndLosesNoOtherManagersStation() {
        Page page = openSettings();
        tap(page, "Move cold up");
        assertThat(page.locator("#stations b")).hasText(new String[] {"grill", "cold", "fry"});
        diner.patch("", "{'stations':['grill','cold','fry','bar']}").ok();
        page.getByLabel("New station").fill("pastry");
        page.click("#add-station button");
        assertThat(page.locator("#stations li")).hasCount(5);

        tap(page, "Remove fry");
        assertThat(page.locator("#remove-dishes"))
                .hasText("These dishes are cooked here, and will go to grill: Fries.");
        page.click("#remove .danger");

        assertThat(page.locator("#stations b")).hasText(new String[] {"grill", "cold", "bar", "pastry"});
        assertThat(page.locator("#stations-missing:visible")).containsText("not here: fry. Their dishes go to grill");
    }
}
