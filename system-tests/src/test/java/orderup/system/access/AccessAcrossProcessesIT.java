package orderup.system.access;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static orderup.testkit.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import orderup.staff.DemoAccounts;
import orderup.system.AllServices;
import orderup.system.TestPeople;
import orderup.testkit.Browser;
import orderup.testkit.EventStream;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestInfrastructure;
import orderup.testkit.process.UpProcess;
import orderup.web.access.Role;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

/**
 * Checks that sign-ins and revocations hold in every process. It starts a second process on the tests' database and
 * broker. That process is also allowed to read the format {@code java}.
 */
class AccessAcrossProcessesIT {
    private static final String PASSWORD = "burger of the day";
    private static final UpProcess SECOND_PROCESS = new UpProcess();
    private static final String SECOND_URL = "http://127.0.0.1:" + SECOND_PROCESS.port;

    private final RestaurantClient restaurant = AllServices.newRestaurant();

    @BeforeAll
    static void start() {
        AllServices.get();
        SECOND_PROCESS.start(
                "--kafka",
                TestInfrastructure.get().kafka(),
                "--db",
                TestInfrastructure.get().jdbcUrl(),
                "--services",
                "server",
                "--allow-format",
                "java");
    }

    @AfterAll
    static void stop() {
        SECOND_PROCESS.close();
    }

    @Test
    void disablingAnAccountOrRevokingATokenEndsRequestsAndStreamsEverywhere() throws IOException {
        DemoAccounts.Member cook = TestPeople.hire(restaurant, Role.COOK);
        assertRevokedInBothProcesses(
                cook.token(), () -> restaurant.http().send("PATCH", "/api/v1/staff/" + cook.id(), "{'enabled':false}"));

        JsonNode made = restaurant
                .http()
                .post("/api/v1/tokens", "{'name':'Till','role':'viewer','restaurant':'" + restaurant.id() + "'}")
                .ok();
        assertRevokedInBothProcesses(
                made.path("token").asString(),
                () -> restaurant
                        .http()
                        .send("DELETE", "/api/v1/tokens/" + made.path("id").asString(), ""));
    }

    private void assertRevokedInBothProcesses(String token, Runnable revoke) throws IOException {
        var first = new RestaurantClient(new Http(restaurant.http().url(), token), restaurant.id());
        var second = new RestaurantClient(new Http(SECOND_URL, token), restaurant.id());
        try (var firstStream = new EventStream(first);
                var secondStream = new EventStream(second)) {
            eventually(() -> assertThat(secondStream.all("heartbeat")).hasSizeGreaterThan(1));
            assertThat(firstStream.ended() || secondStream.ended()).isFalse();
            revoke.run();
            assertThat(first.get("/board").status()).isEqualTo(401);
            await().atMost(Duration.ofSeconds(5))
                    .until(() -> firstStream.ended()
                            && secondStream.ended()
                            && second.get("/board").status() == 401);
        }
    }

    @Test
    void aRosterComesBackFromJavaSerializationWhereThatIsAllowed() throws Exception {
        TestPeople.hire(restaurant, Role.COOK);
        RestaurantClient fresh = AllServices.newRestaurant();
        SECOND_PROCESS
                .admin()
                .sendBytes(
                        "POST",
                        "/api/v1/staff/roster?format=java&restaurant=" + fresh.id(),
                        exportRoster(restaurant, "java"))
                .ok();
        assertThat(exportRoster(fresh, "json")).isEqualTo(exportRoster(restaurant, "json"));
    }

    private static byte[] exportRoster(RestaurantClient restaurant, String format) throws Exception {
        String path = "/api/v1/staff/roster?restaurant=" + restaurant.id() + "&format=" + format;
        var response =
                Http.CLIENT.send(restaurant.http().request(path).build(), HttpResponse.BodyHandlers.ofByteArray());
        assertThat(response.statusCode()).isEqualTo(200);
        return response.body();
    }

    @Nested
    class InABrowser {
        @RegisterExtension
        final Browser browser = new Browser();

        @Test
        void aCookRegistersIsApprovedIsRememberedAcrossARestartIsDeniedAPageAndSignsOut() {
            String email = restaurant.id() + "@example.com";
            String home = "/r/" + restaurant.id();
            new RestaurantClient(SECOND_PROCESS.admin(), restaurant.id()).board();
            Page page = browser.newPage(SECOND_URL);
            page.navigate("/register?restaurant=" + restaurant.id());
            Map.of(
                            "First name",
                            "José 李",
                            "Last name",
                            "O'Brien",
                            "Email",
                            email,
                            "Address",
                            "1 Ocean Avenue",
                            "City",
                            "Seymour's Bay")
                    .forEach((label, text) -> page.getByLabel(label).fill(text));
            register(page, "12", "Jersey", "875", "short");
            assertThat(page.locator(".error")).hasCount(4);
            assertThat(page.locator("#state-error")).containsText("two letters");
            assertThat(page.getByLabel("Last name")).hasValue("O'Brien");
            Browser.assertAccessible(page);
            Browser.screenshots(page, "register");
            register(page, "(201) 555-0123", "nj", "08751", PASSWORD);

            signIn(page, email);
            assertThat(page.locator(".notice")).containsText("waiting for a manager");
            Browser.screenshots(page, "sign-in");
            Page manager = TestPeople.signIn(browser, restaurant, Role.MANAGER, "/staff");
            Browser.screenshots(manager, "staff-waiting");
            manager.getByLabel("Role").selectOption("COOK");
            manager.click("button:text-is('Approve')");
            assertThat(manager.locator(".notice")).containsText("Approved");

            signIn(page, email);
            assertThat(page.locator(".who")).hasText("José 李 O'Brien");
            long inFourWeeks = Instant.now().plus(Duration.ofDays(28)).getEpochSecond();
            var rememberMeCookies = page.context().cookies().stream()
                    .filter(cookie -> Math.abs(cookie.expires - inFourWeeks) < 600)
                    .toList();
            assertThat(rememberMeCookies).hasSize(1);

            start();
            Page reopened = browser.newPage(SECOND_URL);
            reopened.context().addCookies(rememberMeCookies);
            assertThat(reopened.navigate(home + "/staff").status()).isEqualTo(403);
            assertThat(reopened.locator("h1")).hasText("This page is for someone else");
            assertThat(reopened.locator(".who")).hasText("José 李 O'Brien");
            Browser.screenshots(reopened, "denied");
            assertThat(reopened.request()
                            .get(restaurant.http().url() + restaurant.path("/board"))
                            .status())
                    .isEqualTo(200);

            reopened.getByText("Sign out").click();
            assertThat(reopened.locator(".notice")).hasText("You are signed out.");
            page.navigate(home);
            assertThat(page.locator("h1")).hasText("Sign in");
        }

        private void register(Page page, String phone, String state, String zip, String password) {
            Map.of("Phone", phone, "State", state, "ZIP or postcode", zip, "Password", password)
                    .forEach((label, text) -> page.getByLabel(label).fill(text));
            page.click("button.primary");
        }

        private void signIn(Page page, String email) {
            page.getByLabel("Email or user name").fill(email);
            page.getByLabel("Password").fill(PASSWORD);
            page.getByLabel("Remember me").check();
            page.click("button.primary");
        }
    }
}
