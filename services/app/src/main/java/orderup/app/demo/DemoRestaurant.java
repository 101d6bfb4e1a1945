package orderup.app.demo;

import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import orderup.app.client.ApiClient;
import orderup.contracts.format.Json;
import orderup.web.ApiPaths;
import tools.jackson.databind.JsonNode;

/**
 * A fictional restaurant, read from {@code restaurants.json}.
 *
 * @param menu the bodies of the requests that add the menu's items
 */
record DemoRestaurant(
        String id,
        String name,
        String cook,
        List<String> waiters,
        List<String> stations,
        JsonNode special,
        List<JsonNode> menu) {
    static List<DemoRestaurant> all() throws IOException {
        try (InputStream in = Objects.requireNonNull(DemoRestaurant.class.getResourceAsStream("restaurants.json"))) {
            return List.of(Json.MAPPER.readValue(in, DemoRestaurant[].class));
        }
    }

    String path() {
        return ApiClient.restaurantPath(id);
    }

    /**
     * Creates the restaurant and its menu through the API. Its timers are short, because the simulated cook is quick.
     */
    void create(ApiClient admin) {
        admin.post(
                ApiPaths.ROOT + "/restaurants",
                Map.of(
                        "id",
                        id,
                        "name",
                        name,
                        "timeZone",
                        ZoneId.systemDefault().getId(),
                        "currency",
                        "USD"));
        byte[] settings = Json.MAPPER.writeValueAsBytes(
                Map.of("stations", stations, "warnAfterSeconds", 45, "lateAfterSeconds", 90));
        admin.send(admin.request(path())
                .header("Content-Type", "application/json")
                .method("PATCH", HttpRequest.BodyPublishers.ofByteArray(settings))
                .build());
        menu.forEach(item -> admin.post(path() + "/menu", item));
        admin.post(path() + "/specials", special);
    }
}
