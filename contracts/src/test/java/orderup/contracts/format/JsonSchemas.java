package orderup.contracts.format;

import java.lang.reflect.RecordComponent;
import orderup.contracts.Money;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A record's JSON Schema, in draft 7, which AsyncAPI 3 builds on. Unknown fields are allowed, as readers allow them. */
final class JsonSchemas {
    private JsonSchemas() {}

    static String of(Class<? extends Record> type) {
        ObjectNode schema = Json.MAPPER.createObjectNode().put("$schema", "http://json-schema.org/draft-07/schema#");
        describe(schema, new Kind.Nested(type), false, false);
        var printer = new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n"));
        return Json.MAPPER.writer().with(printer).writeValueAsString(schema) + "\n";
    }

    private static void describe(ObjectNode schema, Kind kind, boolean nullable, boolean money) {
        if (nullable) {
            schema.putArray("type").add(type(kind, money)).add("null");
        } else {
            schema.put("type", type(kind, money));
        }
        if (kind instanceof Kind.Nested nested) {
            describeFields(schema, nested.type());
        } else if (kind instanceof Kind.Many listKind) {
            describe(schema.putObject("items"), listKind.element(), false, money);
        } else if (kind instanceof Kind.Choice enumKind) {
            ArrayNode words = schema.putArray("enum");
            enumKind.words().values().forEach(words::add);
            if (nullable) {
                words.addNull();
            }
        } else if (money) {
            schema.put("pattern", "^-?[0-9]+(\\.[0-9]+)?$");
        } else if (kind == Scalar.INSTANT || kind == Scalar.DATE) {
            schema.put("format", kind == Scalar.DATE ? "date" : "date-time");
        }
    }

    private static void describeFields(ObjectNode schema, Class<? extends Record> type) {
        schema.put("title", type.getSimpleName());
        ArrayNode required = schema.putArray("required");
        ObjectNode properties = schema.putObject("properties");
        for (RecordComponent component : type.getRecordComponents()) {
            Shape.Field field = Shape.of(type).fields().get(properties.size());
            if (!field.nullable()) {
                required.add(field.name());
            }
            boolean money = component.isAnnotationPresent(Money.class);
            describe(properties.putObject(field.name()), field.kind(), field.nullable(), money);
        }
    }

    private static String type(Kind kind, boolean money) {
        if (kind instanceof Scalar scalar) {
            return switch (scalar) {
                case INT, LONG -> "integer";
                case BOOLEAN -> "boolean";
                case DECIMAL -> money ? "string" : "number";
                case TEXT, INSTANT, DATE -> "string";
            };
        }
        return kind instanceof Kind.Nested ? "object" : kind instanceof Kind.Many ? "array" : "string";
    }
}
