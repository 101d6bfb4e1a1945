package orderup.platform.web;

import org.jspecify.annotations.Nullable;

/** A request that is turned down, with a sentence for whoever sent it. */
public final class Refusal extends RuntimeException {
    private final int status;
    private final @Nullable String field;

    public Refusal(int status, @Nullable String field, String message) {
        super(field == null ? message : field + " " + message, null, false, false);
        this.status = status;
        this.field = field;
    }

    /** The message goes on from the field's name: {@code invalid("quantity", "must be above 0")}. */
    public static Refusal invalid(String field, String message) {
        return new Refusal(400, field, message);
    }

    public static Refusal forbidden(String message) {
        return new Refusal(403, null, message);
    }

    public static Refusal notFound(String message) {
        return new Refusal(404, null, message);
    }

    public static Refusal noRestaurant(String id) {
        return notFound("There is no restaurant '" + id + "'.");
    }

    public static Refusal conflict(String message) {
        return new Refusal(409, null, message);
    }

    public static Refusal tooLarge(String message) {
        return new Refusal(413, null, message);
    }

    public static Refusal unavailable(String message) {
        return new Refusal(503, null, message);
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
