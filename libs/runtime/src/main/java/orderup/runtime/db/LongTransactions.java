package orderup.runtime.db;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Extends the time-outs of one transaction. Normally a connection gives up on a silent database within seconds, and so
 * does the database on an idle transaction: see {@code application.properties}. Work whose duration grows with the size
 * of a file or of the history needs more time.
 */
@Component
public class LongTransactions {
    private static final int SIX_HOURS_MS = 6 * 3_600_000;

    private final JdbcTemplate db;

    LongTransactions(DataSource dataSource) {
        this.db = new JdbcTemplate(dataSource);
    }

    /** Extends the time-outs for the rest of this thread's transaction. Does nothing if there is none. */
    public void allow() {
        if (TransactionSynchronizationManager.isActualTransactionActive()) {
            db.execute((ConnectionCallback<Connection>) connection -> extend(connection, "LOCAL"));
        }
    }

    /**
     * When the pool gets the connection back, it restores the driver's time-out, but not the settings of the database
     * session.
     */
    static Connection extend(Connection connection, String scope) throws SQLException {
        connection.setNetworkTimeout(Runnable::run, SIX_HOURS_MS);
        try (Statement statement = connection.createStatement()) {
            statement.execute("SET " + scope + " idle_in_transaction_session_timeout = " + SIX_HOURS_MS);
        }
        return connection;
    }
}
