package orderup.platform.health;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a {@link Check} found.
 *
 * @param phrase names the message {@code findings.PHRASE}, whose arguments are the facts in their order
 */
public record Finding(Level level, String phrase, Map<String, Object> facts) {
    static final Finding UNKNOWN = new Finding(Level.UNKNOWN, "unknown", Map.of());

    /** How bad it is. */
    public enum Level {
        @JsonProperty("ok")
        OK,
        /** What would tell is itself away. */
        @JsonProperty("unknown")
        UNKNOWN,
        /** Work goes on, but somebody should look. */
        @JsonProperty("warning")
        WARNING,
        @JsonProperty("down")
        DOWN
    }

    public static Finding ok(String phrase) {
        return warningIf(false, phrase);
    }

    public static Finding warningIf(boolean trouble, String phrase) {
        return new Finding(trouble ? Level.WARNING : Level.OK, phrase, Map.of());
    }

    public static Finding down(String phrase) {
        return new Finding(Level.DOWN, phrase, Map.of());
    }

    public Finding with(String name, Object fact) {
        Map<String, Object> more = new LinkedHashMap<>(facts);
        more.put(name, fact);
        return new Finding(level, phrase, more);
    }
}
