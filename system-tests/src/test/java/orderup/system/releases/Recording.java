package orderup.system.releases;

import java.util.List;
import java.util.Map;
import orderup.contracts.format.Json;
import tools.jackson.databind.JsonNode;

/**
 * What a release answered while it wrote its data folder and its backup. The secrets open nothing but that data.
 *
 * @param openOrders one for each wire format
 * @param unsentOrder an order whose events were still in the outbox
 * @param observed what {@code observe --from-start --json} printed
 * @param answers by the path that was asked
 */
record Recording(
        String commit,
        Secrets secrets,
        List<KeyedRequest> openOrders,
        JsonNode unsentOrder,
        List<JsonNode> observed,
        Map<String, JsonNode> answers) {
    static final String RESTAURANT = "bobs";
    static final String RESTAURANT_OF_UNSENT_ORDER = "wharf";

    record Secrets(
            String localToken,
            String adminToken,
            String viewerToken,
            String revokedToken,
            String username,
            String password,
            String signInCookies,
            String tabletCookies,
            String webhookSecret) {}

    /** An order that was placed with the admin's token. */
    record KeyedRequest(String key, String body, JsonNode answer) {}

    static Recording of(Release release) {
        return Json.MAPPER.readValue(release.file("recording.json"), Recording.class);
    }
}
