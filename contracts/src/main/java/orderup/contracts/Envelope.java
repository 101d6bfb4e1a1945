package orderup.contracts;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A Kafka record's key, headers and value, without any Kafka types. A valid one is a CloudEvent in binary mode.
 * {@link EventCodec} creates and decodes it.
 */
@SuppressWarnings("ArrayRecordComponent") // The body is never compared, and is too large to copy.
public record Envelope(@Nullable String key, Map<String, String> headers, byte[] body) {
    public static final String ID = "ce_id";
    public static final String SOURCE = "ce_source";
    public static final String TYPE = "ce_type";
    public static final String SUBJECT = "ce_subject";
    public static final String TIME = "ce_time";
    public static final String ORDER_VERSION = "ce_orderversion";
    public static final String CONTENT_TYPE = "content-type";

    /** Marks an event that is published again onto a new topic. It holds the last version that is being repeated. */
    public static final String REPLAY = "ce_replay";

    private static final String SOURCE_PREFIX = "/restaurants/";
    private static final String TYPE_PREFIX = "orderup.";

    /** A CloudEvent from a restaurant, keyed by its subject. */
    public static Envelope of(
            String id, String restaurant, String name, String subject, Instant time, String contentType, byte[] body) {
        Map<String, String> headers = new LinkedHashMap<>();
        headers.put("ce_specversion", "1.0");
        headers.put(ID, id);
        headers.put(SOURCE, SOURCE_PREFIX + restaurant);
        headers.put(TYPE, TYPE_PREFIX + name);
        headers.put(SUBJECT, subject);
        headers.put(TIME, time.toString());
        headers.put(CONTENT_TYPE, contentType);
        return new Envelope(subject, headers, body);
    }

    /** A copy with one more header. */
    public Envelope with(String header, String value) {
        Map<String, String> more = new LinkedHashMap<>(headers);
        more.put(header, value);
        return new Envelope(key, more, body);
    }

    /** The id of the order that this record is about, from the headers or the key. The body is not read. */
    public @Nullable String orderId() {
        return headers.getOrDefault(SUBJECT, key);
    }

    /** The restaurant that the headers name. */
    public @Nullable String restaurant() {
        return after(SOURCE_PREFIX, headers.get(SOURCE));
    }

    /** The event's name, such as {@code BurgerCooked}, if its type is one of Order Up's. */
    public @Nullable String eventName() {
        return after(TYPE_PREFIX, headers.get(TYPE));
    }

    /** The order's version, or 0 if the header is missing or is not a number. */
    public int version() {
        return number(ORDER_VERSION);
    }

    /** The last version that a replay repeats, or 0 if this record is not part of a replay. */
    public int replayedUpTo() {
        return number(REPLAY);
    }

    private int number(String header) {
        try {
            return Math.max(0, Integer.parseInt(headers.getOrDefault(header, "0")));
        } catch (NumberFormatException e) {
            return 0;
        }
    }

    private static @Nullable String after(String prefix, @Nullable String value) {
        return value != null && value.startsWith(prefix) ? value.substring(prefix.length()) : null;
    }
}
