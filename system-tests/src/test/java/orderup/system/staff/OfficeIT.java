package orderup.system.staff;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.List;
import orderup.system.AllServices;
import orderup.system.TestPeople;
import orderup.testkit.Browser;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import orderup.web.access.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class OfficeIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private final RestaurantClient till = AllServices.newRestaurant();

    @Test
    void theOfficeShowsACookTheirOwnPagesInEitherLanguage() {
        Page page = TestPeople.signIn(browser, till, Role.COOK, "");
        assertThat(page.locator(".who")).hasText("Pat Cook");
        assertThat(page.locator(".sections")).containsText("Station");
        assertThat(page.locator(".sections")).not().containsText("Staff");
        Browser.assertAccessible(page);
        Browser.screenshots(page, "home");

        page.getByText("Español").click();
        page.navigate("/r/" + till.id() + "/nothing");
        assertThat(page.locator("h1")).hasText("Aquí no hay nada");
        assertThat(page.navigate("/r/main").status()).isEqualTo(403);
        assertThat(page.locator(".who")).hasText("Pat Cook");

        page.getByText("Cerrar sesión").click();
        assertThat(page.locator(".notice")).hasText("Has cerrado la sesión.");
        Browser.assertAccessible(page);
    }

    @Test
    void aPagesScriptCallsTheApiWithItsCookieAndTheCsrfToken() {
        Page page = TestPeople.signIn(browser, till, Role.SERVER, "");
        String place = """
                async ([path, withToken]) => {
                  const { csrfHeaders } = await import("/assets/office.js");
                  const headers = { "Content-Type": "application/json", ...(withToken ? csrfHeaders() : {}) };
                  const body = JSON.stringify({ items: [{ name: "Fries", quantity: 1 }] });
                  const answer = await fetch(path, { method: "POST", headers, body });
                  return answer.status + " " + answer.headers.get("Content-Type");
                }""";
        String orders = till.path("/orders");
        assertThat(page.evaluate(place, List.of(orders, true))).isEqualTo("201 application/json");
        assertThat(page.evaluate(place, List.of(orders, false))).isEqualTo("403 application/problem+json");

        page.context().clearCookies();
        assertThat(page.evaluate(place, List.of(orders, true))).isEqualTo("401 application/problem+json");
    }

    @Test
    void staticFilesArePublicAndRevalidated() {
        var stranger = new Http(till.http().url(), null);
        for (String path : List.of("/assets/office.css", "/webjars/htmx.org/dist/htmx.min.js")) {
            Http.Reply first = stranger.get(path);
            assertThat(first.header("Cache-Control")).isEqualTo("no-cache");
            assertThat(stranger.get(path, "If-None-Match", first.header("ETag")).status())
                    .isEqualTo(304);
        }
    }
}
