package orderup.system.staff;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.util.Locale;
import java.util.regex.Pattern;
import orderup.system.AllServices;
import orderup.system.TestPeople;
import orderup.testkit.Browser;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import orderup.web.access.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class StaffPagesIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private final RestaurantClient till = AllServices.newRestaurant();
    private final String staff = "/r/" + till.id() + "/staff";

    @Test
    void aManagerImportsFindsEditsAndDisablesPeople() {
        Page page = TestPeople.signIn(browser, till, Role.MANAGER, "/staff/roster");
        upload(page, "First name,Last name\n,Belcher");
        assertThat(page.locator(".notice")).containsText("Row 2");
        look(page, "roster");
        upload(page, "First name,Last name,Position\nTina,Belcher,<b>Tables</b>\nLouise,Belcher,Counter");
        assertThat(page.locator(".secret")).hasCount(2);
        look(page, "invited");
        Page invited = browser.newPage(till.http().url());
        invited.navigate(page.locator(".secret").first().textContent());
        look(invited, "welcome");

        page.navigate(staff + "/groups");
        page.getByLabel("Name").fill("Line");
        page.click("button.primary");
        assertThat(page.locator(".error")).containsText("at least one role");
        page.getByLabel("Cook").check();
        page.click("button.primary");
        assertThat(page.locator("tbody")).containsText("Line");
        look(page, "groups");

        page.navigate(staff);
        page.getByLabel("Search").fill("ELCH");
        assertThat(page.locator("#count")).hasText("2 people");
        assertThat(page.locator("tbody")).containsText("<b>Tables</b>");
        look(page, "staff");
        page.getByText("Tina Belcher").click();
        page.fill("#age", "teen");
        page.getByLabel("Line").check();
        page.getByLabel("Enabled").uncheck();
        page.fill("#lastDay", "2999-08-31");
        page.click("button.primary");
        assertThat(page.locator("#age-error")).containsText("whole number");
        look(page, "person");
        page.fill("#age", "13");
        page.click("button.primary");
        assertThat(page.locator("tr:has-text('Tina')")).containsText(Pattern.compile("Cook[\\s\\S]*Disabled"));
        page.getByText("Tina Belcher").click();
        assertThat(page.locator("#lastDay")).hasValue("2999-08-31");

        page.navigate(staff + "/new");
        page.getByLabel("First name").fill("Gene");
        page.getByLabel("Last name").fill("Belcher");
        page.click("button.primary");
        assertThat(page.locator(".secret")).containsText("/welcome/");
        page.navigate(staff + "/changes?lang=es");
        assertThat(page.locator("tbody")).containsText("cuenta desactivada");
        look(page, "changes");
        page.navigate("/password");
        look(page, "password");
    }

    @Test
    void aPairedTabletLandsOnItsStationUntilItIsUnpaired() {
        Page manager = TestPeople.signIn(browser, till, Role.MANAGER, "/tokens");
        manager.getByLabel("Name of the token").fill("Front till");
        manager.getByText("Make a token").click();
        new RestaurantClient(new Http(till.http().url(), manager.textContent(".secret")), till.id())
                .place(RestaurantClient.BURGER);
        manager.getByLabel("Name of the device").fill("Grill tablet");
        manager.getByText("Get a code").click();
        String code = manager.textContent(".code");
        look(manager, "tokens");

        Page tablet = browser.newPage(till.http().url());
        tablet.navigate("/pair");
        look(tablet, "pair");
        tablet.getByLabel("Code").fill(code.toLowerCase(Locale.ROOT));
        tablet.click("button.primary");
        tablet.waitForURL("**/r/" + till.id() + "/station*");

        manager.navigate("/r/" + till.id() + "/tokens");
        manager.onDialog(Dialog::accept);
        manager.click("button:text-is('Unpair')");
        assertThat(manager.locator(".notice")).containsText("no longer has access");
        assertThat(tablet.request().get(till.path("/board")).status()).isEqualTo(401);
    }

    private static void upload(Page page, String csv) {
        page.setInputFiles("#file", new FilePayload("people.csv", "text/csv", csv.getBytes(UTF_8)));
        page.click("button.primary");
    }

    private static void look(Page page, String name) {
        Browser.assertAccessible(page);
        Browser.screenshots(page, name);
    }
}
