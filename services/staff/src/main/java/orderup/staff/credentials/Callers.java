package orderup.staff.credentials;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.annotation.PreDestroy;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orderup.runtime.Digests;
import orderup.web.access.Caller;
import orderup.web.access.CredentialCheck;
import orderup.web.access.Role;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Who holds which credential. Those in use are kept in memory and read again all together, twice a second, so a
 * request costs no query, and a change reaches every process without any word between them.
 */
@Component
public class Callers implements CredentialCheck {
    private static final Logger log = LoggerFactory.getLogger(Callers.class);
    private static final Duration IN_USE = Duration.ofMinutes(5);
    private static final int MOST = 50_000;

    private final JdbcClient db;
    private final Object[] checking = Stream.generate(Object::new).limit(64).toArray();
    private final Cache<String, UUID> bySecret =
            Caffeine.newBuilder().expireAfterAccess(IN_USE).maximumSize(MOST).build();
    private final Cache<UUID, Holder> holders =
            Caffeine.newBuilder().expireAfterAccess(IN_USE).maximumSize(MOST).build();

    /** A thread of its own, since a database that is down must not hold up the other timers. */
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(task -> {
        var thread = new Thread(task, "callers");
        thread.setDaemon(true);
        return thread;
    });

    /** Changed in place, because a write to the cache would count as a use. */
    private static final class Holder {
        volatile @Nullable Caller caller;
        volatile boolean useRecorded;

        Holder(Caller caller) {
            this.caller = caller;
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The tasks catch what they throw.
    Callers(JdbcClient db) {
        this.db = db;
        timer.scheduleWithFixedDelay(this::refresh, 500, 500, TimeUnit.MILLISECONDS);
        timer.scheduleWithFixedDelay(
                () -> holders.asMap().values().forEach(holder -> holder.useRecorded = false), 5, 5, TimeUnit.MINUTES);
    }

    /** The holder of a token, or of a cookie's secret. */
    public Optional<Caller> holderOf(String secret) {
        return remembered(
                secret,
                () -> db.sql("SELECT * FROM staff.callers WHERE hash = ?")
                        .param(Digests.sha256(secret))
                        .query((row, n) -> caller(row))
                        .optional());
    }

    /**
     * The holder of a name and password.
     *
     * @param check gives the id of the password if it is right; it is slow, so it is not asked again while that holds
     */
    public Optional<Caller> holderOf(String username, String password, Supplier<UUID> check) {
        // A line break cannot come in a header, so no token can pass for this key.
        String key = "\n" + HexFormat.of().formatHex(Digests.sha256(username + ":" + password));
        // Requests that come together share one check, or they would count as so many guesses.
        synchronized (checking[Math.floorMod(key.hashCode(), checking.length)]) {
            return remembered(key, () -> read(new UUID[] {check.get()}).stream().findFirst());
        }
    }

    private Optional<Caller> remembered(String key, Supplier<Optional<Caller>> lookUp) {
        UUID credential = bySecret.getIfPresent(key);
        Holder holder = credential == null ? null : holders.getIfPresent(credential);
        Caller known = holder == null ? null : holder.caller;
        if (known != null) {
            return Optional.of(known);
        }
        Optional<Caller> found = lookUp.get();
        found.ifPresent(caller -> {
            bySecret.put(key, caller.credential());
            holders.put(caller.credential(), new Holder(caller));
        });
        return found;
    }

    @Override
    public boolean stillValid(Caller caller) {
        return caller.equals(holders.get(caller.credential(), id -> new Holder(caller)).caller);
    }

    /** Makes a change hold in this process as soon as it is committed, and not only at the next reading. */
    public void changed() {
        if (TransactionSynchronizationManager.isSynchronizationActive()) {
            TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                @Override
                public void afterCommit() {
                    bySecret.invalidateAll();
                }
            });
        } else {
            bySecret.invalidateAll();
        }
    }

    private void refresh() {
        Map<UUID, Holder> inUse = new HashMap<>(holders.asMap());
        if (inUse.isEmpty()) {
            return;
        }
        try {
            Map<UUID, Caller> now = read(inUse.keySet().toArray(UUID[]::new)).stream()
                    .collect(Collectors.toMap(Caller::credential, caller -> caller));
            inUse.forEach((credential, holder) -> holder.caller = now.get(credential));
            inUse.values().removeIf(holder -> holder.caller == null || holder.useRecorded);
            recordUse(inUse);
        } catch (RuntimeException e) {
            log.debug("Cannot read the callers, so the last answers stand.", e);
        }
    }

    /** Keeps a sign-in from running out under a screen that stays open. */
    private void recordUse(Map<UUID, Holder> used) {
        if (!used.isEmpty()) {
            db.sql("""
                    UPDATE staff.credentials SET used_at = now() WHERE id IN (
                        SELECT id FROM staff.credentials WHERE id = ANY(?) FOR UPDATE SKIP LOCKED)
                    """).param(used.keySet().toArray(UUID[]::new)).update();
            used.values().forEach(holder -> holder.useRecorded = true);
        }
    }

    private List<Caller> read(UUID[] credentials) {
        return db.sql("SELECT * FROM staff.callers WHERE credential = ANY(?)")
                .param(credentials)
                .query((row, n) -> caller(row))
                .list();
    }

    private static Caller caller(ResultSet row) throws SQLException {
        Role role = Role.valueOf(row.getString("role"));
        return new Caller(
                row.getString("id"),
                row.getString("name"),
                role,
                role == Role.ADMIN ? null : row.getString("restaurant"),
                row.getString("station"),
                row.getObject("credential", UUID.class));
    }

    @PreDestroy
    void stop() {
        timer.shutdownNow();
    }
}
