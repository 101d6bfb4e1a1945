package orderup.contracts.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.json.JsonMapper;

/** JSON, the default format. */
public final class JsonFormat extends JacksonFormat {
    static final JsonMapper MAPPER = strictMapper(JsonMapper.builder(
            JsonFactory.builder().streamReadConstraints(CONSTRAINTS).build()));

    public JsonFormat() {
        super("json", "application/json", MAPPER);
    }

    @Override
    public <T extends Record> void write(Iterator<T> records, Class<T> type, OutputStream out) throws IOException {
        RecordFile.RecordEncoder line = (value, first) -> {
            var bytes = new ByteArrayOutputStream();
            bytes.writeBytes((first ? "\n" : ",\n").getBytes(UTF_8));
            bytes.writeBytes(encode(value));
            return bytes.toByteArray();
        };
        RecordFile.write(records, out, "[".getBytes(UTF_8), line, "\n]\n".getBytes(UTF_8));
    }
}
