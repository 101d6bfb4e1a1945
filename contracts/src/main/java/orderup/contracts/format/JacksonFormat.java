package orderup.contracts.format;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.cfg.MapperBuilder;
import tools.jackson.databind.module.SimpleModule;

/** A format with the structure of JSON, whose file is one array. */
abstract class JacksonFormat extends BuiltInFormat {
    static final StreamReadConstraints CONSTRAINTS = StreamReadConstraints.builder()
            .maxNestingDepth(RecordLimits.MAX_DEPTH + 1) // A file's outer array adds one level.
            .maxStringLength(RecordLimits.MAX_BYTES)
            .build();

    private final ObjectMapper mapper;

    JacksonFormat(String name, String contentType, ObjectMapper mapper) {
        super(name, contentType);
        this.mapper = mapper;
    }

    /** A mapper that neither changes a value nor guesses what an invalid one means. */
    static <M extends ObjectMapper, B extends MapperBuilder<M, B>> M strictMapper(B builder) {
        return builder.addModule(new SimpleModule()
                        .addSerializer(BigDecimal.class, new DecimalSerializer(false))
                        .addDeserializer(Instant.class, new TimeDeserializer<>(Instant.class, Scalar.INSTANT))
                        .addDeserializer(LocalDate.class, new TimeDeserializer<>(LocalDate.class, Scalar.DATE)))
                .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
                .build();
    }

    @Override
    byte[] toBytes(Record value) {
        return mapper.writeValueAsBytes(value);
    }

    @Override
    @Nullable
    Object fromBytes(byte[] bytes, Class<? extends Record> type) {
        return mapper.readValue(bytes, type);
    }

    @Override
    public <T extends Record> void read(InputStream in, Class<T> type, Consumer<T> each) throws IOException {
        ObjectReader reader = mapper.readerFor(type).without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
        RecordFile.read(in, type, each, source -> {
            JsonParser parser = reader.createParser(source);
            if (parser.nextToken() != JsonToken.START_ARRAY) {
                throw new IOException("the file does not start with an array");
            }
            return () -> next(parser, reader);
        });
    }

    private static @Nullable Object next(JsonParser parser, ObjectReader reader) throws IOException {
        JsonToken token = parser.nextToken();
        if (token == JsonToken.START_OBJECT) {
            return reader.readValue(parser);
        } else if (token != JsonToken.END_ARRAY) {
            throw new IOException("it is not an object");
        } else if (parser.nextToken() != null) {
            throw new IOException("the file goes on after its array");
        }
        return null;
    }

    /**
     * Reads times only from text. Jackson's own deserializers accept any number as a time, and read 1e999999999 as
     * 1970.
     */
    private static final class TimeDeserializer<T> extends ValueDeserializer<T> {
        private final Class<T> type;
        private final Scalar kind;

        TimeDeserializer(Class<T> type, Scalar kind) {
            this.type = type;
            this.kind = kind;
        }

        @Override
        public T deserialize(JsonParser in, DeserializationContext context) {
            try {
                return type.cast(kind.parse(Objects.requireNonNullElse(in.getString(), "")));
            } catch (IOException e) {
                return context.reportInputMismatch(type, "%s", ErrorMessages.of(e));
            }
        }
    }

    /**
     * Writes a decimal so that it keeps its scale. Jackson's plain notation would turn 1E+2 into 100, which has another
     * scale.
     */
    private static final class DecimalSerializer extends ValueSerializer<BigDecimal> {
        private final boolean asText;

        DecimalSerializer(boolean asText) {
            this.asText = asText;
        }

        @Override
        public ValueSerializer<?> createContextual(SerializationContext context, @Nullable BeanProperty property) {
            JsonFormat.Value format =
                    property == null ? null : property.findPropertyFormat(context.getConfig(), BigDecimal.class);
            return new DecimalSerializer(format != null && format.getShape() == JsonFormat.Shape.STRING);
        }

        @Override
        public void serialize(BigDecimal value, JsonGenerator out, SerializationContext context) {
            if (asText) {
                out.writeString(Scalar.DECIMAL.print(value));
            } else if (value.scale() < 0) {
                out.writeNumber(value.toString());
            } else {
                out.writeNumber(value);
            }
        }
    }
}
