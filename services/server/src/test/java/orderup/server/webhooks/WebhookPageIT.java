package orderup.server.webhooks;

import static orderup.testkit.Eventually.eventually;
import static orderup.testkit.service.StandInKitchen.burger;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import orderup.contracts.Order;
import orderup.contracts.Restaurant;
import orderup.server.TestServer;
import orderup.testkit.Browser;
import orderup.testkit.WebhookReceiver;
import orderup.testkit.service.StandInKitchen;
import orderup.web.access.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WebhookPageIT {
    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void aManagerAddsAWebhookResendsADeliveryAndDeletesIt() {
        StandInKitchen kitchen = TestServer.kitchen();
        Restaurant restaurant = kitchen.openRestaurant();
        Page page = TestServer.get().open(browser, TestServer.clientOf(restaurant), Role.MANAGER, "/webhooks");
        page.onDialog(dialog -> dialog.accept());
        try (var receiver = new WebhookReceiver()) {
            page.fill("[name=url]", receiver.url());
            page.click("summary");
            page.check("[value=BurgerCooked]");
            page.click("#new button");
            assertThat(page.innerText(".secret")).startsWith("whsec_");

            Order order = kitchen.serve(kitchen.cook(kitchen.place(restaurant, burger())));
            eventually(() -> {
                page.click("text=Refresh");
                assertThat(page.innerText("#webhooks")).contains("Delivered");
            });
            Browser.assertAccessible(page);
            Browser.screenshots(page, "webhooks");
            page.click("text=Send again");
            eventually(() -> assertThat(receiver.versions(order.id())).containsExactly(2, 2));

            page.click("button:text-is('Delete')");
            eventually(() -> assertThat(page.isVisible("#none")).isTrue());
        }
    }
}
