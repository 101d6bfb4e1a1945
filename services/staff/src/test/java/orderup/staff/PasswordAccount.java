package orderup.staff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.Base64;
import orderup.testkit.CookieClient;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import tools.jackson.databind.JsonNode;

/** An account that was added through the API, and whose owner has set a password with the link. */
public record PasswordAccount(String id, String username) {
    public static final String PASSWORD = "burger of the day";

    public static PasswordAccount create(RestaurantClient restaurant, String role) {
        JsonNode added = RunningStaff.admin()
                .post(
                        "/api/v1/staff",
                        "{'restaurant':'%s','profile':{'firstName':'Gene','lastName':'Belcher'},'roles':['%s']}"
                                .formatted(restaurant.id(), role))
                .ok();
        String link = URI.create(added.path("link").asString()).getPath();
        var browser = new CookieClient(RunningStaff.url());
        assertThat(browser.postForm(link, "password", PASSWORD).header("Location"))
                .endsWith("done=password-set");
        assertThat(browser.postForm(link, "password", "a second use").status()).isEqualTo(404);
        return new PasswordAccount(
                added.path("id").asString(), added.path("username").asString());
    }

    /** Changes the account as an admin. */
    public Http.Reply change(String json) {
        return RunningStaff.admin().send("PATCH", "/api/v1/staff/" + id, json);
    }

    /** Signs in on a new browser. */
    public CookieClient signIn() {
        var browser = new CookieClient(RunningStaff.url());
        browser.signIn(username, PASSWORD);
        assertThat(RunningStaff.isSignedIn(browser)).isTrue();
        return browser;
    }

    public Http.Reply callWithBasicAuth(String password) {
        String basic = Base64.getEncoder().encodeToString((username + ":" + password).getBytes(UTF_8));
        return new Http(RunningStaff.url(), null).get(ProbeRoutes.PATH, "Authorization", "Basic " + basic);
    }
}
