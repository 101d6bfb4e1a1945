package orderup.staff.tokens;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import orderup.contracts.Restaurant;
import orderup.contracts.StationRename;
import orderup.runtime.BackgroundWorker;
import orderup.staff.credentials.CallerCache;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Moves paired devices and pairing codes to their station's new name. Each rename is applied once and in order, by
 * whichever process sees it first. Applying one twice would be wrong after a swap, or once a new station has the old name.
 */
@Component
class StationRenameFollower extends BackgroundWorker {
    private final JdbcClient db;
    private final TransactionTemplate transaction;
    private final CallerCache callerCache;
    private final Map<String, Restaurant> pending = new ConcurrentHashMap<>();
    private final Semaphore arrivals = new Semaphore(0);

    StationRenameFollower(JdbcClient db, TransactionTemplate transaction, CallerCache callerCache) {
        super("follower of station renames");
        this.db = db;
        this.transaction = transaction;
        this.callerCache = callerCache;
    }

    /** Every restaurant also arrives when the process starts. The database may be away, so the worker does the rest. */
    @EventListener
    void notice(Restaurant restaurant) {
        if (!renamesOf(restaurant).isEmpty()) {
            pending.put(restaurant.id(), restaurant);
            arrivals.release();
        }
    }

    @Override
    protected void step() throws InterruptedException {
        for (Restaurant restaurant : List.copyOf(pending.values())) {
            follow(restaurant);
            pending.remove(restaurant.id(), restaurant);
        }
        arrivals.acquire();
    }

    /**
     * Applies the renames that are still due. No other is applied until the caller's transaction ends.
     *
     * @return false if another process has already applied a rename that is newer than these settings
     */
    boolean follow(Restaurant restaurant) {
        return Boolean.TRUE.equals(transaction.execute(status -> {
            int followed =
                    db.sql("""
                    INSERT INTO staff.followed_renames AS f VALUES (?, 0)
                    ON CONFLICT (restaurant) DO UPDATE SET version = f.version RETURNING version
                    """).param(restaurant.id()).query(Integer.class).single();
            for (StationRename rename : renamesOf(restaurant)) {
                if (rename.version() > followed) {
                    apply(restaurant.id(), rename);
                }
            }
            return followed <= restaurant.version();
        }));
    }

    private void apply(String restaurant, StationRename rename) {
        // Codes come first. The update waits for one that is being redeemed, whose device is then found.
        for (String table : List.of("staff.pairings", "staff.credentials")) {
            // The names are compared here, because what the database takes for the same letter depends on its locale.
            String[] spellings = db
                    .sql("SELECT DISTINCT station FROM " + table + " WHERE restaurant = ? AND station IS NOT NULL")
                    .param(restaurant)
                    .query((row, n) -> row.getString(1))
                    .list()
                    .stream()
                    .filter(rename.from()::equalsIgnoreCase)
                    .toArray(String[]::new);
            db.sql("UPDATE " + table + " SET station = ? WHERE restaurant = ? AND station = ANY (?)")
                    .params(rename.to(), restaurant, spellings)
                    .update();
        }
        db.sql("UPDATE staff.followed_renames SET version = ? WHERE restaurant = ?")
                .params(rename.version(), restaurant)
                .update();
        callerCache.invalidateAfterCommit();
    }

    private static List<StationRename> renamesOf(Restaurant restaurant) {
        return Objects.requireNonNullElse(restaurant.stationRenames(), List.of());
    }
}
