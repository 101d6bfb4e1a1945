package orderup.platform.access;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.context.SecurityContextHolder;

/**
 * Whoever made a request.
 *
 * @param id stays the same from one request to the next, and is nobody else's
 * @param restaurant null for an admin
 */
public record Caller(
        String id, String name, Role role, @Nullable String restaurant) {
    public boolean belongsTo(String restaurantId) {
        return role == Role.ADMIN || restaurantId.equals(restaurant);
    }

    /** The caller of the request on this thread, if known. */
    public static Optional<Caller> current() {
        var authentication = SecurityContextHolder.getContext().getAuthentication();
        return authentication != null && authentication.getPrincipal() instanceof Caller caller
                ? Optional.of(caller)
                : Optional.empty();
    }
}
