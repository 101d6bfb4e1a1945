package orderup.web.problems;

import org.jspecify.annotations.Nullable;

/** Refuses a request, with an HTTP status and a message for its sender. */
public final class HttpRefusal extends RuntimeException {
    private final int status;
    private final @Nullable String field;

    public HttpRefusal(int status, @Nullable String field, String message) {
        super(field == null ? message : field + " " + message, null, false, false);
        this.status = status;
        this.field = field;
    }

    /**
     * The message continues a sentence that starts with the field's name: {@code invalid("quantity", "must be above
     * 0")}.
     */
    public static HttpRefusal invalid(String field, String message) {
        return new HttpRefusal(400, field, message);
    }

    public static HttpRefusal forbidden(String message) {
        return new HttpRefusal(403, null, message);
    }

    public static HttpRefusal roleTooLow() {
        return forbidden("Your role does not allow this.");
    }

    public static HttpRefusal notFound(String message) {
        return new HttpRefusal(404, null, message);
    }

    public static HttpRefusal noRestaurant(String id) {
        return notFound("There is no restaurant '" + id + "'.");
    }

    public static HttpRefusal conflict(String message) {
        return new HttpRefusal(409, null, message);
    }

    public static HttpRefusal tooLarge(String message) {
        return new HttpRefusal(413, null, message);
    }

    public static HttpRefusal unavailable(String message) {
        return new HttpRefusal(503, null, message);
    }

    public int status() {
        return status;
    }

    public @Nullable String field() {
        return field;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
