package orderup.staff;

import java.util.Optional;
import orderup.platform.access.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.stereotype.Service;

/** The way in to a new installation: the user {@code admin}, and a token for commands on the same machine. */
@Service
public class FirstAdmin {
    private final JdbcClient db;
    private final Tokens tokens;

    FirstAdmin(JdbcClient db, Tokens tokens) {
        this.db = db;
        this.tokens = tokens;
    }

    /**
     * Makes the user {@code admin} if there are no users yet.
     *
     * @param chosen the password to give it, or null for a random one
     * @return its password, if it was made now
     */
    public Optional<String> create(@Nullable String chosen) {
        if (db.sql("SELECT EXISTS (SELECT FROM staff.accounts)")
                .query(Boolean.class)
                .single()) {
            return Optional.empty();
        }
        String password = chosen == null ? Secrets.random(10) : chosen;
        int made = db.sql(
                        "INSERT INTO staff.accounts (username, password_hash) VALUES ('admin', ?) ON CONFLICT DO NOTHING")
                .param(new BCryptPasswordEncoder().encode(password))
                .update();
        return made == 1 ? Optional.of(password) : Optional.empty();
    }

    /** An admin's token: the one from the last start if it still works, and otherwise a new one. */
    public String token(@Nullable String last) {
        return last != null && tokens.holderOf(last).isPresent() ? last : tokens.issue("admin", Role.ADMIN, null);
    }
}
