package orderup.staff.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orderup.staff.RunningStaff.isSignedIn;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import orderup.staff.PasswordAccount;
import orderup.staff.RunningStaff;
import orderup.testkit.CookieClient;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import orderup.web.access.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class AccountsIT {
    private static final String STAFF = "/api/v1/staff";

    private final RestaurantClient restaurant = RunningStaff.newRestaurant();
    private final String url = RunningStaff.url();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'enabled':false}                    | {'enabled':true}          | is disabled | 401 | 401
            {'locked':true}                      | {'locked':false}          | is locked   | 401 | 200
            {'expiresAt':'2020-01-01T00:00:00Z'} | {'expiresAt':null}        | has expired | 401 | 200
            {'passwordExpired':true}             | {'passwordExpired':false} | new one     | 200 | 200
            """)
    void eachFlagHasItsOwnEffect(String set, String undo, String told, int tokenMeanwhile, int tokenAfterwards) {
        PasswordAccount gene = PasswordAccount.create(restaurant, "manager");
        CookieClient browser = gene.signIn();
        var script = new Http(
                url,
                browser.post("/api/v1/tokens", "{'name':'till','role':'cook'}")
                        .ok()
                        .path("token")
                        .asString());
        gene.callWithBasicAuth(PasswordAccount.PASSWORD).ok();

        gene.change(set).ok();
        assertThat(gene.callWithBasicAuth(PasswordAccount.PASSWORD).text()).contains("401", told);
        assertThat(gene.callWithBasicAuth("a wrong password").text()).doesNotContain(told);
        assertThat(script.get(restaurant.path("/probe")).status()).isEqualTo(tokenMeanwhile);

        gene.change(undo).ok();
        gene.callWithBasicAuth(PasswordAccount.PASSWORD).ok();
        assertThat(isSignedIn(browser)).isFalse();
        assertThat(script.get(restaurant.path("/probe")).status()).isEqualTo(tokenAfterwards);
    }

    @Test
    void aManagerReachesNeitherAboveTheirRoleNorBeyondTheirRestaurant() {
        Http manager = RunningStaff.as(restaurant, Role.MANAGER);
        RestaurantClient otherRestaurant = RunningStaff.newRestaurant();
        String cook = STAFF + "/" + RunningStaff.hire(restaurant, Role.COOK).id();
        String admin = STAFF + "/" + RunningStaff.hire(restaurant, Role.ADMIN).id();
        assertThat(List.of(
                        manager.send("PATCH", cook, "{'roles':['admin']}"),
                        manager.send("PATCH", admin, "{'enabled':false}"),
                        manager.post(admin + "/link", ""),
                        manager.post("/api/v1/tokens", "{'name':'x','role':'admin'}"),
                        manager.post(
                                "/api/v1/tokens",
                                "{'name':'x','role':'cook','restaurant':'" + otherRestaurant.id() + "'}"),
                        manager.post(
                                "/api/v1/tokens/pairings", "{'name':'x','restaurant':'" + otherRestaurant.id() + "'}"),
                        manager.post(STAFF + "/roster", "First name,Last name,Role\nA,B,admin")))
                .extracting(Http.Reply::status)
                .containsOnly(403);
        for (String list : List.of(STAFF, STAFF + "/roster", STAFF + "/groups", STAFF + "/changes", "/api/v1/tokens")) {
            assertThat(manager.get(list + "?restaurant=" + otherRestaurant.id()).status())
                    .as(list)
                    .isEqualTo(403);
        }
        assertThat(manager.get(STAFF + "/"
                                + RunningStaff.hire(otherRestaurant, Role.COOK).id())
                        .status())
                .isEqualTo(404);
        assertThat(manager.post(STAFF + "/groups", "{'name':'x','roles':['admin']}")
                        .status())
                .isEqualTo(400);
    }

    @Test
    void theLastAdminCannotBeRemoved() {
        JsonNode found =
                restaurant.http().get(STAFF + "?q=admin&limit=500").ok().path("staff");
        String admin = STAFF + "/"
                + RestaurantClient.each(found, "id")
                        .get(RestaurantClient.each(found, "username").indexOf("admin"));
        for (String change : List.of(
                "{'enabled':false}",
                "{'locked':true}",
                "{'roles':[]}",
                "{'approved':false}",
                "{'expiresAt':'2999-01-01T00:00:00Z'}")) {
            assertThat(restaurant.http().send("PATCH", admin, change).text()).contains("409", "last admin");
        }
        assertThat(restaurant.http().send("DELETE", admin, "").status()).isEqualTo(409);
    }

    @Test
    void aGroupLendsItsRolesAndEachChangeIsRecordedWithWhoMadeIt() {
        Http manager = RunningStaff.as(restaurant, Role.MANAGER);
        PasswordAccount gene = PasswordAccount.create(restaurant, "viewer");
        CookieClient browser = gene.signIn();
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
            RunningStaff.demoAccounts().hire(restaurant.id(), name, "O'Brien", Role.COOK);
        }
        String search = STAFF + "?restaurant=" + restaurant.id() + "&limit=1&q=";
        Map.of("osÉ", 2, "МАР", 1, "%", 1, "_", 0, "o’bri jos", 2, "", 4)
                .forEach((q, count) -> assertThat(restaurant
                                .http()
                                .get(search + URLEncoder.encode(q, UTF_8))
                                .ok()
                                .path("count")
                                .asInt())
                        .as(q)
                        .isEqualTo(count));
        String next = restaurant.http().get(search + "jos").ok().path("next").asString();
        assertThat(restaurant.http().get(search + "jos&cursor=" + next).text()).contains("JOSEFINA", "\"next\":null");
    }
}
