package orderup.system.staff;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static orderup.testkit.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.net.URL;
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

/** A second process on the tests' database and broker, which also reads the format {@code java}. */
class TwoProcessesIT {
    private static final UpProcess OTHER = new UpProcess();
    private static final String URL = "http://127.0.0.1:" + OTHER.port;

    private final RestaurantClient till = AllServices.newRestaurant();

    @BeforeAll
    static void start() {
        AllServices.get();
        OTHER.start(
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
        OTHER.close();
    }

    @Test
    void disablingAnAccountOrRevokingATokenEndsRequestsAndStreamsEverywhere() throws IOException {
        DemoAccounts.Member cook = TestPeople.hire(till, Role.COOK);
        endsEverywhere(
                cook.token(), () -> till.http().send("PATCH", "/api/v1/staff/" + cook.id(), "{'enabled':false}"));

        JsonNode made = till.http()
                .post("/api/v1/tokens", "{'name':'Till','role':'viewer','restaurant':'" + till.id() + "'}")
                .ok();
        endsEverywhere(
                made.path("token").asString(),
                () -> till.http()
                        .send("DELETE", "/api/v1/tokens/" + made.path("id").asString(), ""));
    }

    private void endsEverywhere(String token, Runnable end) throws IOException {
        var here = new RestaurantClient(new Http(till.http().url(), token), till.id());
        var there = new RestaurantClient(new Http(URL, token), till.id());
        try (var near = new EventStream(here);
                var far = new EventStream(there)) {
            eventually(() -> assertThat(far.all("heartbeat")).hasSizeGreaterThan(1));
            assertThat(near.ended() || far.ended()).isFalse();
            end.run();
            assertThat(here.get("/board").status()).isEqualTo(401);
            await().atMost(Duration.ofSeconds(5))
                    .until(() ->
                            near.ended() && far.ended() && there.get("/board").status() == 401);
        }
    }

    @Test
    void aRosterComesBackFromJavaSerializationWhereThatIsAllowed() throws Exception {
        TestPeople.hire(till, Role.COOK);
        RestaurantClient fresh = AllServices.newRestaurant();
        OTHER.admin()
                .sendBytes(
                        "POST",
                        "/api/v1/staff/roster?format=java&restaurant=" + fresh.id(),
                        RostersIT.export(till, "java"))
                .ok();
        assertThat(RostersIT.export(fresh, "json")).isEqualTo(RostersIT.export(till, "json"));
    }

    @Nested
    class InABrowser {
        @RegisterExtension
        final Browser browser = new Browser();

        @Test
        void aCookRegistersIsApprovedIsRememberedAcrossARestartIsDeniedAPageAndSignsOut() {
            String email = till.id() + "@example.com";
            String home = "/r/" + till.id();
            new RestaurantClient(OTHER.admin(), till.id()).board();
            Page page = browser.newPage(URL);
            page.navigate("/register?restaurant=" + till.id());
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
            register(page, "(201) 555-0123", "nj", "08751", Employee.PASSWORD);

            signIn(page, email);
            assertThat(page.locator(".notice")).containsText("waiting for a manager");
            Browser.screenshots(page, "sign-in");
            Page manager = TestPeople.signIn(browser, till, Role.MANAGER, "/staff");
            Browser.screenshots(manager, "staff-waiting");
            manager.getByLabel("Role").selectOption("COOK");
            manager.click("button:text-is('Approve')");
            assertThat(manager.locator(".notice")).containsText("Approved");

            signIn(page, email);
            assertThat(page.locator(".who")).hasText("José 李 O'Brien");
            long inFourWeeks = Instant.now().plus(Duration.ofDays(28)).getEpochSecond();
            var lasting = page.context().cookies().stream()
                    .filter(cookie -> Math.abs(cookie.expires - inFourWeeks) < 600)
                    .toList();
            assertThat(lasting).hasSize(1);

            start();
            Page reopened = browser.newPage(URL);
            reopened.context().addCookies(lasting);
            assertThat(reopened.navigate(home + "/staff").status()).isEqualTo(403);
            assertThat(reopened.locator("h1")).hasText("This page is for someone else");
            assertThat(reopened.locator(".who")).hasText("José 李 O'Brien");
            Browser.screenshots(reopened, "denied");
            assertThat(reopened.request()
                            .get(till.http().url() + till.path("/board"))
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
            page.getByLabel("Password").fill(Employee.PASSWORD);
            page.getByLabel("Remember me").check();
            page.click("button.primary");
        }
    }
}
