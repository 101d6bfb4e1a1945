package orderup.system.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orderup.testkit.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import tools.jackson.databind.JsonNode;

/** Sends files to a restaurant, and waits for the ledger. */
final class Uploads {
    private Uploads() {}

    static Http.Reply send(RestaurantClient till, String below, byte[] file, String... headers) {
        // What curl --data-binary sends, and what a servlet container would take for a form.
        String[] all = Stream.concat(Stream.of("Content-Type", "application/x-www-form-urlencoded"), Stream.of(headers))
                .toArray(String[]::new);
        return till.http().sendBytes("POST", till.path(below), file, all);
    }

    static JsonNode imported(RestaurantClient till, String query, String text) {
        return imported(till, query, text.getBytes(UTF_8));
    }

    static JsonNode imported(RestaurantClient till, String query, byte[] file) {
        JsonNode answer = send(till, "/imports" + query, file).ok();
        eventually(() -> assertThat(arrived(till, answer).path("recorded").asLong())
                .isEqualTo(
                        answer.path("orders").asLong() + answer.path("refunds").asLong()));
        return answer;
    }

    static void withdraw(RestaurantClient till, JsonNode made) {
        till.http()
                .send("DELETE", till.path("/imports/" + made.path("id").asString()), "")
                .ok();
        eventually(() ->
                assertThat(arrived(till, made).path("withdrawn").asBoolean()).isTrue());
    }

    /** Orders, items and revenue, of an import's answer or of a summary. */
    static String totals(JsonNode answer) {
        return answer.path("orders") + " " + answer.path("items") + " "
                + answer.path("revenue").asString();
    }

    private static JsonNode arrived(RestaurantClient till, JsonNode made) {
        return till.get("/history/imports/" + made.path("id").asString()).ok();
    }
}
