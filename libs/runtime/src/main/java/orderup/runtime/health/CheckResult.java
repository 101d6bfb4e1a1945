package orderup.runtime.health;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a {@link HealthCheck} found.
 *
 * @param messageKey names the message {@code findings.PHRASE}, whose arguments are the facts in their order
 */
public record CheckResult(Level level, String messageKey, Map<String, Object> facts) {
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

    public static CheckResult ok(String messageKey) {
        return warningIf(false, messageKey);
    }

    public static CheckResult warningIf(boolean trouble, String messageKey) {
        return new CheckResult(trouble ? Level.WARNING : Level.OK, messageKey, Map.of());
    }

    public static CheckResult down(String messageKey) {
        return new CheckResult(Level.DOWN, messageKey, Map.of());
    }

    public CheckResult with(String name, Object fact) {
        Map<String, Object> more = new LinkedHashMap<>(facts);
        more.put(name, fact);
        return new CheckResult(level, messageKey, more);
    }
}
