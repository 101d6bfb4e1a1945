package orderup.system.files;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static orderup.testkit.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import orderup.system.AllServices;
import orderup.system.TestPeople;
import orderup.testkit.Browser;
import orderup.testkit.RestaurantClient;
import orderup.web.access.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FilePagesIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private static void inspect(Page page, String name) {
        Browser.assertAccessible(page);
        Browser.screenshots(page, name);
    }

    @Test
    void anOwnerChecksAFileImportsItSeesItsReportAndTakesItBack() {
        RestaurantClient till = AllServices.newRestaurant();
        Page page = TestPeople.signIn(browser, till, Role.MANAGER, "/reports");
        page.locator(".empty a").click();
        String rows = IntStream.range(0, 120)
                .mapToObj(n -> "%d;%02d/03/2026 %d:15;Dish %d;%d;2,50\n"
                        .formatted(n, 1 + n * n % 12, 11 + n % 11, n % 7, 1 + n % 3))
                .collect(Collectors.joining("", "Ticket;Date;Product;Qty;Price\n", "Total;;;240;\n"));
        page.setInputFiles("#file", new FilePayload("<march>.csv", "text/csv", rows.getBytes(UTF_8)));
        page.locator("#problem:has-text('the day or the month first')").waitFor();
        page.selectOption("#dateOrder", "day-first");
        page.click("#check");
        page.locator("#preview").waitFor();
        assertThat(page.locator("#revenue")).hasText("$600.00");
        assertThat(page.locator("#skipped")).hasText("122: it is a total");
        assertThat(till.get("/imports").ok().path("imports")).isEmpty();
        inspect(page, "import-preview");

        page.click("#store");
        page.waitForURL("**/import?done=imported");
        assertThat(page.locator("tbody")).containsText("<march>.csv");
        inspect(page, "import");
        page.click("tbody a");
        assertThat(page.locator("#orders")).hasText("120");
        inspect(page, "reports-imported");

        page.navigate("/r/" + till.id() + "/import");
        page.onDialog(Dialog::accept);
        page.click("button.danger");
        assertThat(page.locator("tbody .badge")).hasText("Taken back");
        eventually(() -> assertThat(till.summary().path("orders").asInt()).isZero());
    }

    @Test
    void aManagerReadsTheReportsDownloadsThemAndOpensALateTicket() throws IOException {
        RestaurantClient till = Saturday.served();
        Page page = TestPeople.signIn(browser, till, Role.MANAGER, "/reports");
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

        page.navigate("/r/" + till.id() + "/history");
        assertThat(page.locator("tbody tr")).hasCount(11);
        inspect(page, "history");
        page.fill("#q", "creme");
        page.press("#q", "Enter");
        assertThat(page.locator("tbody tr")).hasCount(1);
        page.click("tbody a");
        assertThat(page.locator("h1")).hasText("Order A7");

        page.navigate("/r/" + till.id() + "/reports?lang=es");
        assertThat(page.locator("#late")).containsText("1 de 5");
        Browser.assertAccessible(page);
    }
}
