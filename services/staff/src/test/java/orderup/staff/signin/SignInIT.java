package orderup.staff.signin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orderup.staff.RunningStaff.isSignedIn;
import static orderup.testkit.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.URLEncoder;
import java.util.List;
import orderup.staff.PasswordAccount;
import orderup.staff.RunningStaff;
import orderup.testkit.Concurrently;
import orderup.testkit.CookieClient;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import orderup.web.access.Role;
import org.junit.jupiter.api.Test;

class SignInIT {
    private final RestaurantClient restaurant = RunningStaff.newRestaurant();
    private final String url = RunningStaff.url();

    @Test
    void anExpiredPasswordLeadsToChoosingAnother() {
        PasswordAccount gene = PasswordAccount.create(restaurant, "cook");
        gene.change("{'passwordExpired':true}").ok();
        var browser = new CookieClient(url);
        String link = URI.create(browser.signIn(gene.username(), PasswordAccount.PASSWORD)
                        .header("Location"))
                .getPath();
        assertThat(isSignedIn(browser)).isFalse();
        assertThat(browser.postForm(link, "password", PasswordAccount.PASSWORD).text())
                .contains("must differ");
        assertThat(browser.postForm(link, "password", "é".repeat(37)).text()).contains("at most 72 bytes");
        browser.postForm(link, "password", "something else");
        gene.callWithBasicAuth("something else").ok();
    }

    @Test
    void aNewPasswordEndsWhatTheOldOneOpened() {
        PasswordAccount gene = PasswordAccount.create(restaurant, "cook");
        CookieClient here = gene.signIn();
        CookieClient elsewhere = gene.signIn();
        gene.callWithBasicAuth(PasswordAccount.PASSWORD).ok();
        assertThat(here.postForm("/password", "current", "a guess", "password", "a new password")
                        .text())
                .contains("is not your password");

        here.postForm("/password", "current", PasswordAccount.PASSWORD, "password", "a new password");
        assertThat(isSignedIn(here)).isTrue();
        assertThat(isSignedIn(elsewhere)).isFalse();
        assertThat(gene.callWithBasicAuth(PasswordAccount.PASSWORD).status()).isEqualTo(401);
    }

    @Test
    void aStrangersGuessesSlowTheStrangerAndNotTheCook() {
        PasswordAccount gene = PasswordAccount.create(restaurant, "cook");
        CookieClient cooksBrowser = gene.signIn();
        cooksBrowser.postForm("/sign-out");
        assertThat(isSignedIn(cooksBrowser)).isFalse();

        var stranger = new CookieClient(url);
        eventually(() ->
                assertThat(stranger.signIn(gene.username(), "a guess").status()).isEqualTo(429));
        cooksBrowser.signIn(gene.username(), PasswordAccount.PASSWORD);
        assertThat(isSignedIn(cooksBrowser)).isTrue();
    }

    @Test
    void signingInLeadsOnlyToOurOwnPages() {
        String link = RunningStaff.demoAccounts().signInLink(RunningStaff.hire(restaurant, Role.COOK), "");
        for (String next :
                List.of("//elsewhere.invalid", "/\\elsewhere.invalid", "https://elsewhere.invalid", "/\t/x")) {
            assertThat(new CookieClient(url)
                            .get(link + URLEncoder.encode(next, UTF_8))
                            .header("Location"))
                    .isIn("/", url + "/");
        }
    }

    @Test
    void aScriptThatSendsItsPasswordManyTimesAtOnceIsNotTakenForAGuesser() {
        PasswordAccount gene = PasswordAccount.create(restaurant, "cook");
        List<Http.Reply> replies = Concurrently.times(12, n -> gene.callWithBasicAuth(PasswordAccount.PASSWORD));
        assertThat(replies).extracting(Http.Reply::status).containsOnly(200);
    }

    @Test
    void aPostWithACookieNeedsTheCsrfToken() {
        CookieClient browser = PasswordAccount.create(restaurant, "cook").signIn();
        String path = restaurant.path("/probe");

        assertThat(browser.post(path, "{}").status()).isEqualTo(200);
        assertThat(browser.post(path, "{}", "X-CSRF-TOKEN", "wrong").status()).isEqualTo(403);
    }

    @Test
    void anAdminResetsAForgottenPassword() {
        PasswordAccount gene = PasswordAccount.create(restaurant, "cook");

        String password = RunningStaff.admin()
                .post("/api/v1/staff/password-resets", "{'username':'" + gene.username() + "'}")
                .ok()
                .path("secret")
                .asString();

        gene.callWithBasicAuth(password).ok();
        assertThat(gene.callWithBasicAuth(PasswordAccount.PASSWORD).status()).isEqualTo(401);
    }
}
