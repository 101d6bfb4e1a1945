package orderup.web.access;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import orderup.web.problems.HttpRefusal;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authorization.AuthorizationResult;

/**
 * Who may call a route, as its annotations have it.
 *
 * @param permission null for a route that is open, and for one that nobody has classified
 */
public record AccessRule(boolean open, @Nullable Permission permission) {
    private static final Map<Route, AccessRule> KNOWN = new ConcurrentHashMap<>();

    private record Route(Method method, Class<?> controller) {}

    /** What a rule makes of a caller. */
    public enum Verdict implements AuthorizationResult {
        ALLOWED,
        UNKNOWN_CALLER,
        OTHER_RESTAURANT,
        ROLE_TOO_LOW;

        @Override
        public boolean isGranted() {
            return this == ALLOWED;
        }

        public HttpRefusal refusal() {
            return this == OTHER_RESTAURANT
                    ? HttpRefusal.forbidden("You do not work at this restaurant.")
                    : HttpRefusal.roleTooLow();
        }
    }

    public static AccessRule needing(Permission permission) {
        return new AccessRule(false, permission);
    }

    /** The method's own annotation, or else its controller's. */
    public static AccessRule of(Method method, Class<?> controller) {
        return KNOWN.computeIfAbsent(
                new Route(method, controller),
                route -> on(method).or(() -> on(controller)).orElse(new AccessRule(false, null)));
    }

    private static Optional<AccessRule> on(AnnotatedElement element) {
        Needs needs = element.getAnnotation(Needs.class);
        if (needs != null) {
            return Optional.of(needing(needs.value()));
        }
        return element.isAnnotationPresent(OpenToAnyone.class)
                ? Optional.of(new AccessRule(true, null))
                : Optional.empty();
    }

    /** Judges the caller on this thread, who asks about that restaurant or about none. */
    public Verdict decide(@Nullable String restaurant) {
        if (open) {
            return Verdict.ALLOWED;
        }
        Caller caller = Caller.current().orElse(null);
        if (caller == null) {
            return Verdict.UNKNOWN_CALLER;
        }
        if (restaurant != null && !caller.belongsTo(restaurant)) {
            return Verdict.OTHER_RESTAURANT;
        }
        return permission != null && caller.role().has(permission) ? Verdict.ALLOWED : Verdict.ROLE_TOO_LOW;
    }
}
