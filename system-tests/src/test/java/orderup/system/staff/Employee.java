package orderup.system.staff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.Base64;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import tools.jackson.databind.JsonNode;

/** Somebody who was added through the API, and has set a password by their link. */
record Employee(Http admin, String id, String username) {
    static final String PASSWORD = "burger of the day";

    static Employee of(RestaurantClient till, String role) {
        JsonNode added = till.http()
                .post(
                        "/api/v1/staff",
                        "{'restaurant':'%s','profile':{'firstName':'Gene','lastName':'Belcher'},'roles':['%s']}"
                                .formatted(till.id(), role))
                .ok();
        String link = URI.create(added.path("link").asString()).getPath();
        var visitor = new Visitor(till.http().url());
        assertThat(visitor.form(link, "password", PASSWORD).header("Location")).endsWith("done=password-set");
        assertThat(visitor.form(link, "password", "a second use").status()).isEqualTo(404);
        return new Employee(
                till.http(), added.path("id").asString(), added.path("username").asString());
    }

    Http.Reply change(String json) {
        return admin.send("PATCH", "/api/v1/staff/" + id, json);
    }

    Visitor signedIn() {
        var visitor = new Visitor(admin.url());
        visitor.signIn(username, PASSWORD);
        assertThat(visitor.signedIn()).isTrue();
        return visitor;
    }

    Http.Reply byBasic(String password) {
        String pair = Base64.getEncoder().encodeToString((username + ":" + password).getBytes(UTF_8));
        return new Http(admin.url(), null).get("/api/v1/restaurants", "Authorization", "Basic " + pair);
    }
}
