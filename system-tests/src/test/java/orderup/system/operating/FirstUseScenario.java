package orderup.system.operating;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orderup.testkit.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import orderup.testkit.Browser;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import tools.jackson.databind.JsonNode;

/** What a new user does first. It works with any deployment that has all services behind one address. */
final class FirstUseScenario {
    private FirstUseScenario() {}

    static RestaurantClient admin(String url, String password) {
        var anybody = new Http(url, null);
        String[] basic = {
            "Authorization", "Basic " + Base64.getEncoder().encodeToString(("admin:" + password).getBytes(UTF_8))
        };
        String token = anybody.post("/api/v1/tokens", "{'name':'till','role':'admin'}", basic)
                .ok()
                .path("token")
                .asString();
        return new RestaurantClient(new Http(url, token), "main");
    }

    static void signIn(Page page, String path, String password) {
        page.navigate(path);
        page.fill("#username", "admin");
        page.fill("#password", password);
        page.press("#password", "Enter");
        page.waitForURL(url -> url.endsWith(path) && !url.contains("sign-in"));
    }

    static void fromSignInToScreenToLedger(Browser browser, RestaurantClient restaurant, String password) {
        Page page = browser.newPage(restaurant.http().url());
        signIn(page, "/r/main/station", password);

        JsonNode first = restaurant.place(RestaurantClient.BURGER);
        bump(page, first);
        // The stream is open by now, so this order can reach the page only through the stream.
        JsonNode second = restaurant.place(RestaurantClient.BURGER);
        bump(page, second);
        for (JsonNode order : List.of(first, second)) {
            eventually(() -> assertThat(restaurant
                            .get(RestaurantClient.at(order))
                            .ok()
                            .path("status")
                            .asString())
                    .isEqualTo("ready"));
            assertThat(restaurant
                            .recorded(restaurant.step(order, "serve", ""))
                            .at("/items/0/cook")
                            .asString())
                    .isEqualTo("admin");
        }

        assertThat(restaurant.summary().path("revenue").asString()).isEqualTo("11.90");
        page.navigate("/r/main/history/" + second.path("id").asString());
        assertThat(page.locator("main").innerText()).contains("New Bacon-ings");
        page.close();
    }

    private static void bump(Page page, JsonNode order) {
        page.locator("#rail")
                .getByRole(
                        AriaRole.ARTICLE,
                        new Locator.GetByRoleOptions().setName(Pattern.compile("^#" + order.path("number") + "\\b")))
                .getByRole(AriaRole.BUTTON, new Locator.GetByRoleOptions().setName("Bump"))
                .first()
                .click();
    }
}
