package orderup.server.screens;

import static orderup.testkit.ScreenActions.sees;
import static orderup.testkit.ScreenActions.tap;
import static orderup.testkit.service.StandInKitchen.burger;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import orderup.contracts.Order;
import orderup.contracts.OrderEvent.OrderPlaced;
import orderup.contracts.Restaurant;
import orderup.server.TestServer;
import orderup.testkit.Browser;
import orderup.testkit.service.StandInKitchen;
import orderup.web.access.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class OpenOrdersIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private final StandInKitchen kitchen = TestServer.kitchen();
    private final Restaurant restaurant = kitchen.openRestaurant();

    @Test
    void aWaiterCanTellYesterdaysOpenOrderFromTodaysWithTheSameNumber() {
        Order today = kitchen.place(restaurant, burger());
        LocalDate yesterday = today.businessDay().minusDays(1);
        kitchen.publish(new OrderPlaced(
                restaurant.id(),
                UUID.randomUUID().toString(),
                today.number(),
                1,
                today.placedAt().minus(Duration.ofDays(1)),
                yesterday,
                restaurant.currency(),
                null,
                "4",
                null,
                null,
                null,
                List.of(burger()),
                "Linda"));
        Page phone = TestServer.get().open(browser, TestServer.clientOf(restaurant), Role.SERVER, "/order");
        tap(phone, "Open");
        Locator older = phone.locator(".open-order").first();

        sees(older, "#1 (yesterday) · Table 4");
        older.locator("summary").click();
        tap(older, "Cancel order");
        sees(phone.locator("#void-title"), "#1 (yesterday)");
    }
}
