package orderup.kitchen;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import orderup.testkit.Browser;
import orderup.testkit.RestaurantClient;
import orderup.web.access.Role;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KitchenPagesIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private final RestaurantClient till = TestKitchen.newRestaurant();

    @ParameterizedTest
    @CsvSource({"/menu, Apple Pie", "/specials, Chive My Car", "/settings, Stations"})
    void aManagersPageShowsWhatIsStored(String path, String text) {
        till.post("/menu", "{'name':'Apple Pie','price':4}").ok();
        till.post("/specials", "{'name':'Chive My Car','price':5}").ok();

        Page page = TestKitchen.SERVICE.open(browser, till, Role.MANAGER, path);

        PlaywrightAssertions.assertThat(page.locator("main")).containsText(text);
        Browser.assertAccessible(page);
    }
}
