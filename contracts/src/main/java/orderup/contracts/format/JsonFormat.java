package orderup.contracts.format;

import java.io.IOException;
import tools.jackson.core.JacksonException;

/** JSON, the default format. */
public final class JsonFormat implements Format {
    @Override
    public String name() {
        return "json";
    }

    @Override
    public String contentType() {
        return "application/json";
    }

    @Override
    public byte[] encode(Record value) {
        return Json.MAPPER.writeValueAsBytes(value);
    }

    @Override
    public <T extends Record> T decode(byte[] bytes, Class<T> type) throws IOException {
        try {
            return Json.MAPPER.readValue(bytes, type);
        } catch (JacksonException e) {
            throw new IOException(e.getOriginalMessage(), e);
        }
    }
}
