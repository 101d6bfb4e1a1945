package orderup.staff;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.AuthenticationException;

/**
 * Slows down whoever keeps trying: after some free attempts, the wait doubles with each further one. An attempt is
 * counted before it is made, so that many at once gain nothing.
 */
public final class Throttle {
    private static final Duration FIRST_WAIT = Duration.ofSeconds(2);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);

    private final int free;
    private final Clock clock;
    private final Cache<String, Attempts> attempts = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofMinutes(15))
            .maximumSize(100_000)
            .build();

    private record Attempts(int count, Instant last) {}

    /** The attempt came too soon, and was not made. */
    public static final class TooSoon extends AuthenticationException {
        private final long seconds;

        TooSoon(long seconds) {
            super("Too many attempts. Try again in " + seconds + " seconds.");
            this.seconds = seconds;
        }

        public long seconds() {
            return seconds;
        }

        /** Gives the answer its status, and says when to come back. */
        public void mark(HttpServletResponse response) {
            response.setStatus(429);
            response.setHeader(HttpHeaders.RETRY_AFTER, Long.toString(seconds));
        }
    }

    public Throttle(int free, Clock clock) {
        this.free = free;
        this.clock = clock;
    }

    /** Counts an attempt, or throws {@link TooSoon}. */
    public synchronized void attempt(String key) {
        Instant now = clock.instant();
        Attempts before = attempts.getIfPresent(key);
        if (before != null && before.count() >= free) {
            long wait = Math.min(FIRST_WAIT.toMillis() << Math.min(before.count() - free, 20), LONGEST_WAIT.toMillis());
            long left = wait - Duration.between(before.last(), now).toMillis();
            if (left > 0) {
                throw new TooSoon((left + 999) / 1000);
            }
        }
        attempts.put(key, new Attempts(before == null ? 1 : before.count() + 1, now));
    }

    /** Takes back one attempt, which turned out to be honest. */
    public synchronized void excuse(String key) {
        Attempts before = attempts.getIfPresent(key);
        if (before != null) {
            attempts.put(key, new Attempts(Math.max(0, before.count() - 1), before.last()));
        }
    }

    public void forget(String key) {
        attempts.invalidate(key);
    }
}
