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
 * A fictional restaurant, as {@code diners.json} describes it.
 *
 * @param menu requests for the menu's API
 */
record DemoRestaurant(
        String id,
        String name,
        String cook,
        List<String> servers,
        List<String> stations,
        JsonNode special,
        List<JsonNode> menu) {
    static List<DemoRestaurant> all() throws IOException {
        try (InputStream in = Objects.requireNonNull(DemoRestaurant.class.getResourceAsStream("diners.json"))) {
            return List.of(Json.MAPPER.readValue(in, DemoRestaurant[].class));
        }
    }

    String path() {
        return ApiClient.restaurant(id);
    }

    /** Its timers are short, since its cook is quick. */
    void open(ApiClient admin) {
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
