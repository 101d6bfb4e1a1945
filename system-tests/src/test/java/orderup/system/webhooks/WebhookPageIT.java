package orderup.system.webhooks;

import static orderup.testkit.Eventually.eventually;
import static orderup.testkit.RestaurantClient.BURGER;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import orderup.system.AllServices;
import orderup.system.TestPeople;
import orderup.testkit.Browser;
import orderup.testkit.RestaurantClient;
import orderup.testkit.WebhookReceiver;
import orderup.web.access.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

class WebhookPageIT {
    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void aManagerAddsAWebhookResendsADeliveryAndDeletesIt() {
        RestaurantClient till = AllServices.newRestaurant();
        Page page = TestPeople.signIn(browser, till, Role.MANAGER, "/webhooks");
        page.onDialog(dialog -> dialog.accept());
        try (var receiver = new WebhookReceiver()) {
            page.fill("[name=url]", receiver.url());
            page.click("summary");
            page.check("[value=BurgerCooked]");
            page.click("#new button");
            assertThat(page.innerText(".secret")).startsWith("whsec_");

            JsonNode order = till.placeCookAndServe(BURGER);
            eventually(() -> {
                page.click("text=Refresh");
                assertThat(page.innerText("#webhooks")).contains("Delivered");
            });
            Browser.assertAccessible(page);
            Browser.screenshots(page, "webhooks");
            page.click("text=Send again");
            eventually(() -> assertThat(receiver.versions(order)).containsExactly(2, 2));

            page.click("button:text-is('Delete')");
            eventually(() -> assertThat(page.isVisible("#none")).isTrue());
        }
    }
}
