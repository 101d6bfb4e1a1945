package orderup.system.staff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orderup.testkit.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import orderup.staff.DemoAccounts;
import orderup.system.AllServices;
import orderup.system.TestPeople;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestInfrastructure;
import orderup.web.access.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class AccountsIT {
    private static final String STAFF = "/api/v1/staff";

    private final RestaurantClient till = AllServices.newRestaurant();
    private final String url = till.http().url();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'enabled':false}                    | {'enabled':true}          | is disabled | 401 | 401
            {'locked':true}                      | {'locked':false}          | is locked   | 401 | 200
            {'expiresAt':'2020-01-01T00:00:00Z'} | {'expiresAt':null}        | has expired | 401 | 200
            {'passwordExpired':true}             | {'passwordExpired':false} | new one     | 200 | 200
            """)
    void eachFlagHasItsOwnEffect(String set, String undo, String told, int tokenMeanwhile, int tokenAfterwards) {
        Employee gene = Employee.of(till, "manager");
        Visitor browser = gene.signedIn();
        var script = new Http(
                url,
                browser.api("/api/v1/tokens", "{'name':'till','role':'cook'}")
                        .ok()
                        .path("token")
                        .asString());
        gene.byBasic(Employee.PASSWORD).ok();

        gene.change(set).ok();
        assertThat(gene.byBasic(Employee.PASSWORD).text()).contains("401", told);
        assertThat(gene.byBasic("a wrong password").text()).doesNotContain(told);
        assertThat(script.get(till.path("/board")).status()).isEqualTo(tokenMeanwhile);

        gene.change(undo).ok();
        gene.byBasic(Employee.PASSWORD).ok();
        assertThat(browser.signedIn()).isFalse();
        assertThat(script.get(till.path("/board")).status()).isEqualTo(tokenAfterwards);
    }

    @Test
    void anExpiredPasswordLeadsToChoosingAnother() {
        Employee gene = Employee.of(till, "cook");
        gene.change("{'passwordExpired':true}").ok();
        var browser = new Visitor(url);
        String link = URI.create(
                        browser.signIn(gene.username(), Employee.PASSWORD).header("Location"))
                .getPath();
        assertThat(browser.signedIn()).isFalse();
        assertThat(browser.form(link, "password", Employee.PASSWORD).text()).contains("must differ");
        assertThat(browser.form(link, "password", "é".repeat(37)).text()).contains("at most 72 bytes");
        browser.form(link, "password", "something else");
        gene.byBasic("something else").ok();
    }

    @Test
    void aNewPasswordEndsWhatTheOldOneOpened() {
        Employee gene = Employee.of(till, "cook");
        Visitor here = gene.signedIn();
        Visitor elsewhere = gene.signedIn();
        gene.byBasic(Employee.PASSWORD).ok();
        assertThat(here.form("/password", "current", "a guess", "password", "a new password")
                        .text())
                .contains("is not your password");

        here.form("/password", "current", Employee.PASSWORD, "password", "a new password");
        assertThat(here.signedIn()).isTrue();
        assertThat(elsewhere.signedIn()).isFalse();
        assertThat(gene.byBasic(Employee.PASSWORD).status()).isEqualTo(401);
    }

    @Test
    void aStrangersGuessesSlowTheStrangerAndNotTheCook() {
        Employee gene = Employee.of(till, "cook");
        Visitor cooks = gene.signedIn();
        cooks.form("/sign-out");
        assertThat(cooks.signedIn()).isFalse();

        var stranger = new Visitor(url);
        eventually(() ->
                assertThat(stranger.signIn(gene.username(), "a guess").status()).isEqualTo(429));
        cooks.signIn(gene.username(), Employee.PASSWORD);
        assertThat(cooks.signedIn()).isTrue();
    }

    @Test
    void signingInLeadsOnlyToOurOwnPages() {
        String link = AllServices.bean(DemoAccounts.class).signInLink(TestPeople.hire(till, Role.COOK), "");
        for (String next :
                List.of("//elsewhere.invalid", "/\\elsewhere.invalid", "https://elsewhere.invalid", "/\t/x")) {
            assertThat(new Visitor(url)
                            .get(link + URLEncoder.encode(next, UTF_8))
                            .header("Location"))
                    .isIn("/", url + "/");
        }
    }

    @Test
    void aManagerReachesNeitherAboveTheirRoleNorBeyondTheirRestaurant() {
        Http manager = TestPeople.as(till, Role.MANAGER).http();
        RestaurantClient rival = AllServices.newRestaurant();
        String cook = STAFF + "/" + TestPeople.hire(till, Role.COOK).id();
        String admin = STAFF + "/" + TestPeople.hire(till, Role.ADMIN).id();
        assertThat(List.of(
                        manager.send("PATCH", cook, "{'roles':['admin']}"),
                        manager.send("PATCH", admin, "{'enabled':false}"),
                        manager.post(admin + "/link", ""),
                        manager.post("/api/v1/tokens", "{'name':'x','role':'admin'}"),
                        manager.post("/api/v1/tokens", "{'name':'x','role':'cook','restaurant':'" + rival.id() + "'}"),
                        manager.post("/api/v1/tokens/pairings", "{'name':'x','restaurant':'" + rival.id() + "'}"),
                        manager.post(STAFF + "/roster", "First name,Last name,Role\nA,B,admin")))
                .extracting(Http.Reply::status)
                .containsOnly(403);
        for (String list : List.of(STAFF, STAFF + "/roster", STAFF + "/groups", STAFF + "/changes", "/api/v1/tokens")) {
            assertThat(manager.get(list + "?restaurant=" + rival.id()).status())
                    .as(list)
                    .isEqualTo(403);
        }
        assertThat(manager.get(STAFF + "/" + TestPeople.hire(rival, Role.COOK).id())
                        .status())
                .isEqualTo(404);
        assertThat(manager.post(STAFF + "/groups", "{'name':'x','roles':['admin']}")
                        .status())
                .isEqualTo(400);
    }

    @Test
    void theLastAdminCannotBeRemoved() {
        JsonNode found = till.http().get(STAFF + "?q=admin&limit=500").ok().path("staff");
        String admin = STAFF + "/"
                + RestaurantClient.each(found, "id")
                        .get(RestaurantClient.each(found, "username").indexOf("admin"));
        for (String change : List.of(
                "{'enabled':false}",
                "{'locked':true}",
                "{'roles':[]}",
                "{'approved':false}",
                "{'expiresAt':'2999-01-01T00:00:00Z'}")) {
            assertThat(till.http().send("PATCH", admin, change).text()).contains("409", "last admin");
        }
        assertThat(till.http().send("DELETE", admin, "").status()).isEqualTo(409);
    }

    @Test
    void aGroupLendsItsRolesAndEachChangeIsRecordedWithWhoMadeIt() {
        Http manager = TestPeople.as(till, Role.MANAGER).http();
        Employee gene = Employee.of(till, "viewer");
        Visitor browser = gene.signedIn();
        String group = manager.post(STAFF + "/groups", "{'name':'Leads','roles':['cook','manager']}")
                .ok()
                .path("id")
                .asString();
        manager.send("PATCH", STAFF + "/" + gene.id(), "{'groups':['" + group + "'],'roles':['server']}")
                .ok();
        assertThat(browser.get(STAFF).status()).isEqualTo(200);
        manager.send("DELETE", STAFF + "/groups/" + group, "");
        assertThat(browser.get(STAFF).status()).isEqualTo(403);

        assertThat(manager.get(STAFF + "/changes")
                        .ok()
                        .path("changes")
                        .valueStream()
                        .map(change -> String.join(
                                "|",
                                Stream.of("actor", "action", "detail")
                                        .map(field -> change.path(field).asString())
                                        .toList())))
                .containsExactly(
                        "Pat Manager|group-deleted|",
                        "Pat Manager|roles|viewer → server",
                        "Pat Manager|groups|Leads",
                        "Pat Manager|group-saved|cook, manager",
                        "Gene Belcher|password-set|",
                        "admin|added|viewer");
    }

    @Test
    void aSearchFindsAnyPartOfANameInAnyCaseAndCountsAllPages() {
        for (String name : List.of("José", "JOSEFINA", "Мария", "100%")) {
            AllServices.bean(DemoAccounts.class).hire(till.id(), name, "O'Brien", Role.COOK);
        }
        String search = STAFF + "?restaurant=" + till.id() + "&limit=1&q=";
        Map.of("osÉ", 2, "МАР", 1, "%", 1, "_", 0, "o’bri jos", 2, "", 4)
                .forEach((q, count) -> assertThat(till.http()
                                .get(search + URLEncoder.encode(q, UTF_8))
                                .ok()
                                .path("count")
                                .asInt())
                        .as(q)
                        .isEqualTo(count));
        String next = till.http().get(search + "jos").ok().path("next").asString();
        assertThat(till.http().get(search + "jos&cursor=" + next).text()).contains("JOSEFINA", "\"next\":null");
    }

    @Test
    void aTokenIsShownOnceAndStoredAsAHash() {
        String body = "{'name':'Front till','role':'server','restaurant':'" + till.id() + "'}";
        String token = till.http()
                .post("/api/v1/tokens", body, "Idempotency-Key", till.id())
                .ok()
                .path("token")
                .asString();
        assertThat(new Http(url, token).get(till.path("/board")).header("Set-Cookie"))
                .isNull();
        assertThat(till.http()
                        .post("/api/v1/tokens", body, "Idempotency-Key", till.id())
                        .ok()
                        .has("token"))
                .isFalse();
        assertThat(till.http().get("/api/v1/tokens?restaurant=" + till.id()).text())
                .contains("Front till")
                .doesNotContain(token);
        assertThat(TestInfrastructure.get()
                        .db()
                        .sql("SELECT c::text FROM staff.credentials c WHERE hash = sha256(convert_to(?, 'UTF8'))")
                        .param(token)
                        .query(String.class)
                        .single())
                .doesNotContain(token);
    }

    @Test
    void aPairingCodeRunsOut() {
        Http manager = TestPeople.as(till, Role.MANAGER).http();
        String code = manager.post("/api/v1/tokens/pairings", "{'name':'Lobby'}")
                .ok()
                .path("code")
                .asString();
        var display = new Visitor(url);
        display.form("/pair", "code", code);
        assertThat(display.get("/").header("Location")).endsWith("/guests");
        assertThat(display.api(till.path("/orders"), "{}").status()).isEqualTo(403);
        assertThat(new Visitor(url).form("/pair", "code", code).text()).contains("code is wrong");

        String late = manager.post("/api/v1/tokens/pairings", "{'name':'Patio'}")
                .ok()
                .path("code")
                .asString();
        TestInfrastructure.get()
                .db()
                .sql("UPDATE staff.pairings SET expires_at = expires_at - interval '10 minutes' WHERE restaurant = ?")
                .param(till.id())
                .update();
        assertThat(new Visitor(url).form("/pair", "code", late).text()).contains("code is wrong");
    }

    @Test
    void aScriptThatSendsItsPasswordManyTimesAtOnceIsNotTakenForAGuesser() {
        Employee gene = Employee.of(till, "cook");
        List<CompletableFuture<Http.Reply>> replies = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> gene.byBasic(Employee.PASSWORD), task -> new Thread(task).start()))
                .limit(12)
                .toList();
        assertThat(replies).extracting(reply -> reply.join().status()).containsOnly(200);
    }
}
