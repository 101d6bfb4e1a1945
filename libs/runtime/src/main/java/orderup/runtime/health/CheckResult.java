package orderup.runtime.health;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a {@link HealthCheck} found.
 *
 * @param phrase names the message {@code findings.PHRASE}, whose arguments are the facts in their order
 */
public record CheckResult(Level level, String phrase, Map<String, Object> facts) {
    static final CheckResult UNKNOWN = new CheckResult(Level.UNKNOWN, "unknown", Map.of());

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

    public static CheckResult ok(String phrase) {
        return warningIf(false, phrase);
    }

    public static CheckResult warningIf(boolean trouble, String phrase) {
        return new CheckResult(trouble ? Level.WARNING : Level.OK, phrase, Map.of());
    }

    public static CheckResult down(String phrase) {
        return new CheckResult(Level.DOWN, phrase, Map.of());
    }

    public CheckResult with(String name, Object fact) {
        Map<String, Object> more = new LinkedHashMap<>(facts);
        more.put(name, fact);
        return new CheckResult(level, phrase, more);
    }
}
