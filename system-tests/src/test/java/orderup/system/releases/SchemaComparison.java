package orderup.system.releases;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/** Finds the changes between two JSON Schemas that would break a program written against the first. */
final class SchemaComparison {
    /** What the program does with the data. Events are written once and read by both sides, so they are strictest. */
    enum Use {
        REQUEST,
        RESPONSE,
        EVENT
    }

    private final JsonNode releasedDocument;
    private final JsonNode todaysDocument;
    private final Use use;
    private final Set<String> compared = new HashSet<>();
    private final List<String> breaks = new ArrayList<>();

    /** The documents are those in which references are looked up. */
    SchemaComparison(JsonNode releasedDocument, JsonNode todaysDocument, Use use) {
        this.releasedDocument = releasedDocument;
        this.todaysDocument = todaysDocument;
        this.use = use;
    }

    List<String> breaks() {
        return breaks;
    }

    void compare(String where, JsonNode released, JsonNode today) {
        if (released.isMissingNode()) {
            return;
        }
        if (today.isMissingNode()) {
            breaks.add(where + " is gone");
        } else if (released.has("$ref")) {
            compareReferences(
                    where, released.path("$ref").asString(), today.path("$ref").asString(""));
        } else if (released.has("anyOf")) {
            for (int i = 0; i < released.path("anyOf").size(); i++) {
                compare(
                        where,
                        released.path("anyOf").path(i),
                        today.path("anyOf").path(i));
            }
        } else {
            compareValues(where, released, today);
            compareLimits(where, released, today);
            compareFields(where, released, today);
            compare(where + "[]", released.path("items"), today.path("items"));
            compare(where + ".*", released.path("additionalProperties"), today.path("additionalProperties"));
        }
    }

    private void compareReferences(String where, String released, String today) {
        String name = released.substring(released.lastIndexOf('/') + 1);
        if (!released.equals(today)) {
            breaks.add(where + " is no longer the schema " + name);
        } else if (compared.add(released)) {
            String pointer = released.substring(1);
            compare(name, releasedDocument.at(pointer), todaysDocument.at(pointer));
        }
    }

    private void compareValues(String where, JsonNode released, JsonNode today) {
        List<String> oldTypes = words(released.path("type"));
        List<String> types = words(today.path("type"));
        if ((use != Use.RESPONSE && !types.containsAll(oldTypes))
                || (use != Use.REQUEST && !oldTypes.isEmpty() && !oldTypes.containsAll(types))) {
            changed(where, "type", released, today);
        }
        List<String> oldConstants = words(released.path("enum"));
        List<String> constants = words(today.path("enum"));
        boolean kept = use == Use.EVENT
                ? constants.equals(oldConstants)
                : constants.isEmpty() || (released.has("enum") && constants.containsAll(oldConstants));
        if (!kept) {
            changed(where, "enum", released, today);
        }
        for (String keyword : List.of("format", "default")) {
            if (released.has(keyword) && !released.path(keyword).equals(today.path(keyword))) {
                changed(where, keyword, released, today);
            }
        }
    }

    private void compareLimits(String where, JsonNode released, JsonNode today) {
        if (use != Use.REQUEST) {
            return;
        }
        for (String most : List.of("maximum", "maxLength", "maxItems")) {
            if (today.path(most).asDouble(Double.MAX_VALUE)
                    < released.path(most).asDouble(Double.MAX_VALUE)) {
                changed(where, most, released, today);
            }
        }
        for (String least : List.of("minimum", "minLength", "minItems")) {
            if (today.path(least).asDouble(-Double.MAX_VALUE)
                    > released.path(least).asDouble(-Double.MAX_VALUE)) {
                changed(where, least, released, today);
            }
        }
        if (today.has("pattern") && !today.path("pattern").equals(released.path("pattern"))) {
            changed(where, "pattern", released, today);
        }
    }

    private void compareFields(String where, JsonNode released, JsonNode today) {
        JsonNode oldFields = released.path("properties");
        JsonNode fields = today.path("properties");
        oldFields.forEachEntry((name, field) -> compare(where + "." + name, field, fields.path(name)));

        List<String> oldRequired = words(released.path("required"));
        List<String> required = words(today.path("required"));
        if ((use != Use.RESPONSE && !oldRequired.containsAll(required))
                || (use != Use.REQUEST && !required.containsAll(oldRequired))) {
            changed(where, "required", released, today);
        }
        List<String> first =
                fields.propertyNames().stream().limit(oldFields.size()).toList();
        if (use == Use.EVENT && !first.equals(List.copyOf(oldFields.propertyNames()))) {
            breaks.add(where + " has moved its fields, which some formats know by position");
        }
    }

    private void changed(String where, String keyword, JsonNode released, JsonNode today) {
        breaks.add(where + ": " + keyword + " was " + released.get(keyword) + ", and is " + today.get(keyword));
    }

    private static List<String> words(JsonNode oneOrMany) {
        return oneOrMany.isString()
                ? List.of(oneOrMany.asString())
                : oneOrMany.valueStream().map(JsonNode::asString).toList();
    }
}
