package orderup.system.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orderup.testkit.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import orderup.testkit.RestaurantClient;
import tools.jackson.databind.JsonNode;

/** Makes and withdraws imports, and waits until the ledger has recorded that. */
final class Uploads {
    private Uploads() {}

    static JsonNode imported(RestaurantClient restaurant, String query, String text) {
        return imported(restaurant, query, text.getBytes(UTF_8));
    }

    static JsonNode imported(RestaurantClient restaurant, String query, byte[] file) {
        JsonNode answer = restaurant.upload("/imports" + query, file).ok();
        eventually(() -> assertThat(arrived(restaurant, answer).path("recorded").asLong())
                .isEqualTo(
                        answer.path("orders").asLong() + answer.path("refunds").asLong()));
        return answer;
    }

    static void withdraw(RestaurantClient restaurant, JsonNode made) {
        restaurant
                .http()
                .send("DELETE", restaurant.path("/imports/" + made.path("id").asString()), "")
                .ok();
        eventually(() -> assertThat(arrived(restaurant, made).path("withdrawn").asBoolean())
                .isTrue());
    }

    private static JsonNode arrived(RestaurantClient restaurant, JsonNode made) {
        return restaurant.get("/history/imports/" + made.path("id").asString()).ok();
    }
}
