package orderup.staff;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import orderup.platform.Digests;
import orderup.platform.access.Caller;
import orderup.platform.access.Role;
import orderup.platform.db.Times;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Bearer tokens. They are random, so a plain SHA-256 is enough to keep them from whoever reads the table. */
@Repository
class Tokens {
    private final JdbcClient db;
    private final Clock clock;
    private final Cache<String, Caller> recent = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofSeconds(2))
            .maximumSize(10_000)
            .build();

    Tokens(JdbcClient db, Clock clock) {
        this.db = db;
        this.clock = clock;
    }

    String issue(String name, Role role, @Nullable String restaurant) {
        String token = "ou_" + Secrets.random(24);
        db.sql("INSERT INTO staff.tokens (id, hash, name, role, restaurant, created_at) VALUES (?, ?, ?, ?, ?, ?)")
                .params(Arrays.asList(
                        UUID.randomUUID(),
                        Digests.sha256(token),
                        name,
                        role.name(),
                        restaurant,
                        Times.sql(clock.instant())))
                .update();
        return token;
    }

    Optional<Caller> holderOf(String token) {
        Caller known = recent.getIfPresent(token);
        if (known != null) {
            return Optional.of(known);
        }
        Optional<Caller> holder = db.sql("SELECT * FROM staff.tokens WHERE hash = ?")
                .param(Digests.sha256(token))
                .query((row, n) -> new Caller(
                        "token:" + row.getString("id"),
                        row.getString("name"),
                        Role.valueOf(row.getString("role")),
                        row.getString("restaurant")))
                .optional();
        holder.ifPresent(caller -> recent.put(token, caller));
        return holder;
    }
}
