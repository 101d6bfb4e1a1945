package orderup.staff.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import orderup.staff.RunningStaff;
import orderup.testkit.CookieClient;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestInfrastructure;
import orderup.web.access.Role;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class TokensIT {
    private final RestaurantClient restaurant = RunningStaff.newRestaurant();
    private final String url = RunningStaff.url();

    @Test
    void aTokenIsShownOnceAndStoredAsAHash() {
        String body = "{'name':'Front till','role':'server','restaurant':'" + restaurant.id() + "'}";
        String token = restaurant
                .http()
                .post("/api/v1/tokens", body, "Idempotency-Key", restaurant.id())
                .ok()
                .path("token")
                .asString();
        assertThat(new Http(url, token).get(restaurant.path("/probe")).header("Set-Cookie"))
                .isNull();
        assertThat(restaurant
                        .http()
                        .post("/api/v1/tokens", body, "Idempotency-Key", restaurant.id())
                        .ok()
                        .has("token"))
                .isFalse();
        assertThat(restaurant
                        .http()
                        .get("/api/v1/tokens?restaurant=" + restaurant.id())
                        .text())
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
    void aRevokedTokenStopsWorkingAtOnce() {
        Http manager = RunningStaff.as(restaurant, Role.MANAGER);
        JsonNode created = manager.post("/api/v1/tokens", "{'name':'Front till','role':'server'}")
                .ok();
        var till = new Http(url, created.path("token").asString());
        till.get(restaurant.path("/probe")).ok();

        manager.send("DELETE", "/api/v1/tokens/" + created.path("id").asString(), "");

        assertThat(till.get(restaurant.path("/probe")).status()).isEqualTo(401);
    }

    @Test
    void aPairingCodeRunsOut() {
        Http manager = RunningStaff.as(restaurant, Role.MANAGER);
        String code = manager.post("/api/v1/tokens/pairings", "{'name':'Lobby'}")
                .ok()
                .path("code")
                .asString();
        var display = new CookieClient(url);
        display.postForm("/pair", "code", code);
        assertThat(display.get("/").header("Location")).endsWith("/guests");
        assertThat(display.post(restaurant.path("/probe"), "{}").status()).isEqualTo(403);
        assertThat(new CookieClient(url).postForm("/pair", "code", code).text()).contains("code is wrong");

        String late = manager.post("/api/v1/tokens/pairings", "{'name':'Patio'}")
                .ok()
                .path("code")
                .asString();
        TestInfrastructure.get()
                .db()
                .sql("UPDATE staff.pairings SET expires_at = expires_at - interval '10 minutes' WHERE restaurant = ?")
                .param(restaurant.id())
                .update();
        assertThat(new CookieClient(url).postForm("/pair", "code", late).text()).contains("code is wrong");
    }
}
