package orderup.kitchen.imports;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import orderup.kitchen.TestKitchen;
import orderup.testkit.Browser;
import orderup.web.access.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ImportPageIT {
    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void aFileIsCheckedStoredAndTakenBackWhileTheLedgerIsAway() {
        Page page = TestKitchen.SERVICE.open(browser, TestKitchen.newRestaurant(), Role.MANAGER, "/import");
        byte[] file = "order,date,item,total\n1,2026-03-07,Tea,2\n2,2026-03-07,,3\n".getBytes(UTF_8);

        page.setInputFiles("#file", new FilePayload("saturday.csv", "text/csv", file));
        page.locator("#preview").waitFor();
        assertThat(page.locator("#revenue")).hasText("$2.00");
        assertThat(page.locator("#skipped")).hasText("3: it has no item");

        page.click("#store");
        page.waitForURL("**/import?done=imported");
        assertThat(page.locator("tbody")).containsText("saturday.csv");
        Browser.assertAccessible(page);

        page.onDialog(Dialog::accept);
        page.click("button.danger");
        assertThat(page.locator("tbody .badge")).hasText("Taken back");
    }
}
