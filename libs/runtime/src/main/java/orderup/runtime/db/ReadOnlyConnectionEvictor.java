package orderup.runtime.db;

import com.zaxxer.hikari.SQLExceptionOverride;
import java.sql.SQLException;

/** A primary that has become a standby still answers, so the pool would keep its connections and fail every write. */
public final class ReadOnlyConnectionEvictor implements SQLExceptionOverride {
    private static final String READ_ONLY = "25006";

    @java.lang.Override
    public Override adjudicate(SQLException failure) {
        return READ_ONLY.equals(failure.getSQLState()) ? Override.MUST_EVICT : Override.CONTINUE_EVICT;
    }
}
