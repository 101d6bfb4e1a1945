package orderup.runtime.db;

import com.zaxxer.hikari.SQLExceptionOverride;
import java.sql.SQLException;

/**
 * Evicts a pooled connection when the database reports that it is read-only. A primary that has become a standby still
 * answers, so the pool would otherwise keep its connections and every write would fail.
 */
public final class ReadOnlyConnectionEvictor implements SQLExceptionOverride {
    private static final String READ_ONLY = "25006";

    @java.lang.Override
    public Override adjudicate(SQLException failure) {
        return READ_ONLY.equals(failure.getSQLState()) ? Override.MUST_EVICT : Override.CONTINUE_EVICT;
    }
}
