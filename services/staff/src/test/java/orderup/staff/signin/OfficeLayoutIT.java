package orderup.staff.signin;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.List;
import orderup.staff.RunningStaff;
import orderup.testkit.Browser;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import orderup.web.access.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class OfficeLayoutIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private final RestaurantClient restaurant = RunningStaff.newRestaurant();

    @Test
    void theOfficeShowsACookTheirOwnPagesInEitherLanguage() {
        Page page = RunningStaff.open(browser, restaurant, Role.COOK, "");
        assertThat(page.locator(".who")).hasText("Pat Cook");
        assertThat(page.locator(".sections")).containsText("Station");
        assertThat(page.locator(".sections")).not().containsText("Staff");
        Browser.assertAccessible(page);
        Browser.screenshots(page, "home");

        page.getByText("Español").click();
        page.navigate("/r/" + restaurant.id() + "/nothing");
        assertThat(page.locator("h1")).hasText("Aquí no hay nada");
        assertThat(page.navigate("/r/" + RunningStaff.newRestaurant().id()).status())
                .isEqualTo(403);
        assertThat(page.locator(".who")).hasText("Pat Cook");

        page.getByText("Cerrar sesión").click();
        assertThat(page.locator(".notice")).hasText("Has cerrado la sesión.");
        Browser.assertAccessible(page);
    }

    @Test
    void staticFilesArePublicAndRevalidated() {
        var stranger = new Http(RunningStaff.url(), null);
        for (String path : List.of("/assets/office.css", "/webjars/htmx.org/dist/htmx.min.js")) {
            Http.Reply first = stranger.get(path);
            assertThat(first.header("Cache-Control")).isEqualTo("no-cache");
            assertThat(stranger.get(path, "If-None-Match", first.header("ETag")).status())
                    .isEqualTo(304);
        }
    }
}
