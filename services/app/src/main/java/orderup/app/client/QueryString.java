package orderup.app.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Builds the query part of a URL. A parameter whose value is null is left out. */
public final class QueryString {
    private final StringJoiner pairs = new StringJoiner("&", "?", "").setEmptyValue("");

    public QueryString with(String name, @Nullable Object value) {
        if (value != null) {
            pairs.add(name + "=" + URLEncoder.encode(value.toString(), UTF_8));
        }
        return this;
    }

    @Override
    public String toString() {
        return pairs.toString();
    }
}
