package orderup.staff.credentials;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import orderup.runtime.Digests;
import orderup.runtime.Secrets;
import orderup.runtime.db.Migrations;
import orderup.web.access.Caller;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Repository;

/** Makes and ends credentials. They are random, so a plain SHA-256 keeps them from whoever reads the table. */
@Repository
public class Credentials {
    private static final int MOST_SIGN_INS = 50;

    private final JdbcClient db;
    private final Callers callers;
    private final Migrations migrations;

    Credentials(JdbcClient db, Callers callers, Migrations migrations) {
        this.db = db;
        this.callers = callers;
        this.migrations = migrations;
    }

    /** A new credential, and the only copy of its secret. */
    public record Issued(UUID id, String secret) {
        private static Issued of(Kind kind) {
            return new Issued(UUID.randomUUID(), kind.prefix + Secrets.random(24));
        }
    }

    public Issued issue(Kind kind, Grant grant) {
        Issued issued = Issued.of(kind);
        db.sql("""
                INSERT INTO staff.credentials (id, kind, hash, account, name, role, restaurant, station, made_by)
                VALUES (?, ?, ?, ?, ?, ?::staff.role, ?, ?, ?)
                """)
                .params(Arrays.asList(
                        issued.id(),
                        kind.name(),
                        Digests.sha256(issued.secret()),
                        grant.account(),
                        grant.name(),
                        grant.role().name(),
                        grant.restaurant(),
                        grant.station(),
                        grant.madeBy()))
                .update();
        return issued;
    }

    /** Returns the secret for the browser's cookie. Past the most that one person may have, the idlest ends. */
    public String signIn(UUID account, Kind kind) {
        Issued issued = Issued.of(kind);
        db.sql("""
                DELETE FROM staff.credentials WHERE id IN (
                    SELECT id FROM staff.credentials WHERE account = ? AND idle_limit IS NOT NULL
                    ORDER BY coalesce(used_at, created_at) DESC OFFSET ?)
                """).params(account, MOST_SIGN_INS - 1).update();
        db.sql("INSERT INTO staff.credentials (id, kind, hash, account, idle_limit) VALUES (?, ?, ?, ?, ?::interval)")
                .params(
                        issued.id(),
                        kind.name(),
                        Digests.sha256(issued.secret()),
                        account,
                        String.valueOf(kind.idleLimit))
                .update();
        return issued.secret();
    }

    /** The account behind a caller: a person's own, or that of whoever made the token. */
    public Optional<UUID> accountOf(Caller caller) {
        return db.sql("""
                SELECT account FROM staff.credentials WHERE id = :id AND account IS NOT NULL
                UNION ALL SELECT id FROM staff.accounts WHERE password_id = :id
                """).param("id", caller.credential()).query(UUID.class).optional();
    }

    public void end(UUID id) {
        db.sql("DELETE FROM staff.credentials WHERE id = ?").param(id).update();
        callers.changed();
    }

    public void endSignInsOf(UUID account) {
        db.sql("DELETE FROM staff.credentials WHERE account = ? AND idle_limit IS NOT NULL")
                .param(account)
                .update();
        callers.changed();
    }

    /** Ends an account's sign-ins and links, and the tokens and unused pairing codes that it made. */
    public void endAllOf(UUID account) {
        for (String table : List.of("credentials", "links", "pairings")) {
            db.sql("DELETE FROM staff." + table + " WHERE account = ?")
                    .param(account)
                    .update();
        }
        callers.changed();
    }

    @Scheduled(initialDelayString = "1m", fixedDelayString = "1h")
    void prune() {
        if (migrations.done()) {
            db.sql("""
                    DELETE FROM staff.credentials WHERE coalesce(used_at, created_at) + idle_limit < now();
                    DELETE FROM staff.links WHERE expires_at < now();
                    DELETE FROM staff.pairings WHERE expires_at < now()
                    """).update();
        }
    }
}
