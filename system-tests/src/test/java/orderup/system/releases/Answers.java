package orderup.system.releases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import orderup.contracts.format.Json;
import orderup.testkit.Http;
import org.springframework.util.DigestUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Asks the API, and compares its answers with those of a release. */
final class Answers {
    /** These move with every request. */
    private static final Set<String> NOT_COMPARED = Set.of("now", "usedAt");

    private Answers() {}

    /** The answer as JSON. A photo is given as its hash. */
    static JsonNode get(Http http, String path) throws IOException, InterruptedException {
        HttpResponse<byte[]> reply =
                Http.CLIENT.send(http.request(path).build(), HttpResponse.BodyHandlers.ofByteArray());
        assertThat(reply.statusCode()).as(path).isEqualTo(200);
        if (path.endsWith("/photo")) {
            return Json.MAPPER.valueToTree(DigestUtils.md5DigestAsHex(reply.body()));
        }
        JsonNode answer = Json.MAPPER.readTree(reply.body());
        return answer.has("tokens") ? byId(answer.path("tokens")) : answer;
    }

    /** A restore adds a token for local.json, so tokens are matched by id and not by position. */
    private static JsonNode byId(JsonNode tokens) {
        ObjectNode byId = Json.MAPPER.createObjectNode();
        tokens.forEach(token -> byId.set(token.path("id").asString(), token));
        return byId;
    }

    /** Each value of the release's answer that is missing or different today. New fields are no difference. */
    static List<String> differences(String where, JsonNode released, JsonNode today) {
        List<String> found = new ArrayList<>();
        if (released.isObject() && today.isObject()) {
            for (String name : released.propertyNames()) {
                if (!NOT_COMPARED.contains(name) || !today.has(name)) {
                    found.addAll(differences(where + "." + name, released.path(name), today.path(name)));
                }
            }
        } else if (released.isArray() && today.isArray()) {
            if (released.size() != today.size()) {
                return List.of(where + " had " + released.size() + " members, and has " + today.size());
            }
            for (int i = 0; i < released.size(); i++) {
                found.addAll(differences(where + "[" + i + "]", released.path(i), today.path(i)));
            }
        } else if (!released.toString().equals(today.toString())) {
            found.add(where + " was " + released + ", and is " + (today.isMissingNode() ? "missing" : today));
        }
        return found;
    }
}
