package orderup.system.releases;

import orderup.contracts.format.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The answers that a release got wrong, each with the reason and with the answer that is right. */
final class CorrectedAnswers {
    private CorrectedAnswers() {}

    /** The recorded answer, with the wrong part replaced if it has one. */
    static JsonNode of(Release release, String path, JsonNode recorded) {
        return release.version().equals("0.1.0") && path.endsWith("/reports/words")
                ? withWholeModifiers(recorded)
                : recorded;
    }

    /** Release 0.1.0 counted the words of modifiers, so guests who asked for no onion seemed to want onion. */
    private static JsonNode withWholeModifiers(JsonNode words) {
        return ((ObjectNode) words.deepCopy()).set("modifiers", Json.MAPPER.readTree("""
                [{"word": "cheese", "count": 14}, {"word": "no onion", "count": 14}, {"word": "gravy", "count": 7}]"""));
    }
}
