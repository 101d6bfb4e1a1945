package orderup.staff.credentials;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A kind of credential. Each secret starts with its kind's prefix. */
public enum Kind {
    TOKEN("ou_", null, null),
    /** No browser keeps a cookie for longer, so each page that the device loads renews it. */
    DEVICE("oud_", null, Duration.ofDays(400)),
    SIGN_IN("ous_", Duration.ofHours(12), null),
    REMEMBERED("our_", Duration.ofDays(28), Duration.ofDays(28));

    final String prefix;
    final @Nullable Duration idleLimit;
    private final @Nullable Duration cookieLife;

    Kind(String prefix, @Nullable Duration idleLimit, @Nullable Duration cookieLife) {
        this.prefix = prefix;
        this.idleLimit = idleLimit;
        this.cookieLife = cookieLife;
    }

    public static Optional<Kind> of(String secret) {
        return Stream.of(values())
                .filter(kind -> secret.startsWith(kind.prefix))
                .findFirst();
    }

    /** Nothing if the cookie ends when the browser closes. */
    public Optional<Duration> cookieLife() {
        return Optional.ofNullable(cookieLife);
    }
}
