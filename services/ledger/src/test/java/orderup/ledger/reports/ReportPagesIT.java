package orderup.ledger.reports;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import orderup.ledger.SampleWeekend;
import orderup.ledger.TestLedger;
import orderup.testkit.Browser;
import orderup.testkit.RestaurantClient;
import orderup.web.access.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ReportPagesIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private static void inspect(Page page, String name) {
        Browser.assertAccessible(page);
        Browser.screenshots(page, name);
    }

    @Test
    void aManagerReadsTheReportsDownloadsThemAndOpensALateTicket() throws IOException {
        RestaurantClient restaurant = SampleWeekend.record();
        Page page = TestLedger.SERVICE.open(browser, restaurant, Role.MANAGER, "/reports");
        assertThat(page.locator("#revenue")).hasText("$48.00");
        assertThat(page.locator(".chart").first().locator("rect title"))
                .hasText(new String[] {"Mar 7, 2026: $27.00", "Mar 8, 2026: $21.00"});
        assertThat(page.locator(".chart rect").nth(1)).hasAttribute("height", "77.8");
        assertThat(page.locator("#best-sellers")).containsText("Crème brûlée <b>");
        assertThat(page.locator("#by-station tbody tr").first()).hasText("grill 4 5:00 / 13:40 0:25 / 0:51");
        assertThat(page.locator("#voids tbody")).hasText("Burnt 2 $9.00");
        inspect(page, "reports");

        page.fill("#to", "2026-03-07");
        page.click("button.primary");
        assertThat(page.locator("#revenue")).hasText("$27.00");
        Path download = page.waitForDownload(() -> page.click("text=Download")).path();
        assertThat(Files.readAllLines(download)).hasSize(6);

        page.click("#late a");
        assertThat(page.locator(".timeline li")).hasText(new String[] {
            "13:06:40 Placed Burger Linda", "13:23:20 Cooked Burger Linda", "13:24:20 Served Burger Tina"
        });
        inspect(page, "order");

        page.navigate("/r/" + restaurant.id() + "/history");
        assertThat(page.locator("tbody tr")).hasCount(11);
        inspect(page, "history");
        page.fill("#q", "creme");
        page.press("#q", "Enter");
        assertThat(page.locator("tbody tr")).hasCount(1);
        page.click("tbody a");
        assertThat(page.locator("h1")).hasText("Order A7");

        page.navigate("/r/" + restaurant.id() + "/reports?lang=es");
        assertThat(page.locator("#late")).containsText("1 de 5");
        Browser.assertAccessible(page);
    }
}
