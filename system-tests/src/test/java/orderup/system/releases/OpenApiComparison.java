package orderup.system.releases;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** Finds the changes between two OpenAPI documents that would break a client made from the first. */
final class OpenApiComparison {
    private final SchemaComparison requests;
    private final SchemaComparison responses;
    private final List<String> breaks = new ArrayList<>();

    private OpenApiComparison(JsonNode released, JsonNode today) {
        requests = new SchemaComparison(released, today, SchemaComparison.Use.REQUEST);
        responses = new SchemaComparison(released, today, SchemaComparison.Use.RESPONSE);
    }

    static List<String> breaks(JsonNode released, JsonNode today) {
        var comparison = new OpenApiComparison(released, today);
        for (var path : released.required("paths").properties()) {
            JsonNode todaysPath = today.path("paths").path(path.getKey());
            path.getValue()
                    .forEachEntry((method, operation) ->
                            comparison.compare(method + " " + path.getKey(), operation, todaysPath.path(method)));
        }
        return Stream.of(comparison.breaks, comparison.requests.breaks(), comparison.responses.breaks())
                .flatMap(List::stream)
                .toList();
    }

    private void compare(String route, JsonNode released, JsonNode today) {
        if (today.isMissingNode()) {
            breaks.add(route + " is gone");
            return;
        }
        for (String name : List.of("operationId", "tags")) {
            if (!released.path(name).equals(today.path(name))) {
                breaks.add(route + ": " + name + " was " + released.path(name) + ", and is " + today.path(name));
            }
        }
        Map<String, JsonNode> oldInputs = inputs(released);
        Map<String, JsonNode> inputs = inputs(today);
        inputs.forEach((name, input) -> {
            if (isRequired(input) && !isRequired(oldInputs.getOrDefault(name, MissingNode.getInstance()))) {
                breaks.add(route + " now requires " + name);
            }
        });
        oldInputs.forEach((name, input) -> {
            JsonNode todays = inputs.getOrDefault(name, MissingNode.getInstance());
            requests.compare(route + " " + name, input.path("schema"), todays.path("schema"));
            compareContent(requests, route + " " + name, input, todays);
        });
        released.path("responses").forEachEntry((status, response) -> {
            JsonNode todays = today.path("responses").path(status);
            if (todays.isMissingNode()) {
                breaks.add(route + " no longer answers " + status);
            } else {
                compareContent(responses, route + " " + status, response, todays);
            }
        });
    }

    private static void compareContent(SchemaComparison schemas, String where, JsonNode released, JsonNode today) {
        released.path("content")
                .forEachEntry((type, content) -> schemas.compare(
                        where + " " + type,
                        content.path("schema"),
                        today.path("content").path(type).path("schema")));
    }

    /** The parameters and the body, by name. */
    private static Map<String, JsonNode> inputs(JsonNode operation) {
        Map<String, JsonNode> inputs = new TreeMap<>();
        for (JsonNode parameter : operation.path("parameters")) {
            inputs.put(
                    parameter.path("in").asString() + " "
                            + parameter.path("name").asString(),
                    parameter);
        }
        inputs.put("body", operation.path("requestBody"));
        return inputs;
    }

    private static boolean isRequired(JsonNode input) {
        return input.path("required").asBoolean(false);
    }
}
