package orderup.staff.credentials;

import java.util.Optional;
import java.util.UUID;
import orderup.runtime.Digests;
import orderup.runtime.Secrets;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Stores secret links. Each link gives access to one account, for one purpose and for a limited time. */
@Repository
public class AccountLinks {
    private final JdbcClient db;

    AccountLinks(JdbcClient db) {
        this.db = db;
    }

    public enum Purpose {
        /** Works until a password is set. */
        SET_PASSWORD("/welcome/", 7),
        /** Signs in without a password, any number of times. */
        VISIT("/visit/", 1);

        private final String path;
        private final int days;

        Purpose(String path, int days) {
            this.path = path;
            this.days = days;
        }
    }

    /** Creates a link and returns its path. The account's earlier link for the same purpose stops working. */
    public String create(UUID account, Purpose purpose) {
        String secret = Secrets.random(20);
        db.sql("""
                WITH earlier AS (DELETE FROM staff.links WHERE account = :account AND purpose = :purpose)
                INSERT INTO staff.links (hash, purpose, account, expires_at)
                VALUES (:hash, :purpose, :account, now() + make_interval(days => :days))
                """)
                .param("hash", Digests.sha256(secret))
                .param("purpose", purpose.name())
                .param("account", account)
                .param("days", purpose.days)
                .update();
        return purpose.path + secret;
    }

    /** Finds the account of a valid link. In a transaction this locks the link, so a second use waits for the first. */
    public Optional<UUID> accountOf(String secret, Purpose purpose) {
        return db.sql(
                        "SELECT account FROM staff.links WHERE hash = ? AND purpose = ? AND expires_at > now() FOR UPDATE")
                .params(Digests.sha256(secret), purpose.name())
                .query(UUID.class)
                .optional();
    }

    public void revokeAllOf(UUID account) {
        db.sql("DELETE FROM staff.links WHERE account = ?").param(account).update();
    }
}
