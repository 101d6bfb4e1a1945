package orderup.contracts.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The .proto that describes what {@link ProtobufFormat} makes of the events. */
final class ProtoFile {
    private static final String HEAD = """
            // Order Up's events as application/protobuf. The ce_type header names the message.
            // Generated from the records in orderup.contracts.
            syntax = "proto3";

            package orderup.v1;

            import "google/protobuf/timestamp.proto";

            option java_multiple_files = true;
            """;

    private final Map<String, String> messages = new LinkedHashMap<>();

    private ProtoFile() {}

    static String of(List<Class<? extends Record>> types) {
        var file = new ProtoFile();
        types.forEach(type -> file.name(new Kind.Nested(type)));
        return HEAD + String.join("", file.messages.values());
    }

    /** The name of a kind's type, which is declared on its first use if it is a message. */
    private String name(Kind kind) {
        if (kind instanceof Kind.Many listKind) {
            String element = name(listKind.element());
            String name = "ListOf_" + element.replace('.', '_');
            messages.put(name, "\nmessage " + name + " {\n  repeated " + element + " values = 1;\n}\n");
            return name;
        }
        if (kind instanceof Kind.Nested nested) {
            String name = nested.type().getSimpleName();
            if (messages.putIfAbsent(name, "") == null) {
                messages.put(name, "\nmessage " + name + " {\n" + fields(nested.shape()) + "}\n");
            }
            return name;
        }
        return kind instanceof Scalar scalar
                ? switch (scalar) {
                    case INT -> "int32";
                    case LONG -> "int64";
                    case BOOLEAN -> "bool";
                    case INSTANT -> "google.protobuf.Timestamp";
                    case TEXT, DECIMAL, DATE -> "string";
                }
                : "string";
    }

    private String fields(Shape shape) {
        var text = new StringBuilder();
        int number = 0;
        for (Shape.Field field : shape.fields()) {
            Kind kind = field.kind();
            String label = field.nullable() ? "optional " : "";
            if (kind instanceof Kind.Many listKind && !field.nullable()) {
                kind = listKind.element();
                label = "repeated ";
            }
            String name = field.name().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
            text.append("  " + label + name(kind) + " " + name + " = " + ++number + ";" + remark(kind) + "\n");
        }
        return text.toString();
    }

    private static String remark(Kind kind) {
        if (kind instanceof Kind.Choice enumKind) {
            return " // " + String.join(", ", enumKind.words().values());
        }
        return kind == Scalar.DECIMAL ? " // a decimal, such as 5.95" : kind == Scalar.DATE ? " // YYYY-MM-DD" : "";
    }
}
