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
 * The pool's connections give up on a silent database, and the database on a silent transaction, within seconds: see
 * {@code application.properties}. Work that grows with a file or with the history asks here for more time.
 */
@Component
public class LongTransactions {
    private static final int SIX_HOURS_MS = 6 * 3_600_000;

    private final JdbcTemplate db;

    LongTransactions(DataSource dataSource) {
        this.db = new JdbcTemplate(dataSource);
    }

    /** For the rest of this thread's transaction, if it has one. */
    public void allow() {
        if (TransactionSynchronizationManager.isActualTransactionActive()) {
            db.execute((ConnectionCallback<Connection>) connection -> extend(connection, "LOCAL"));
        }
    }

    /** The pool restores the driver's time-out when it gets the connection back, but no setting of the session. */
    static Connection extend(Connection connection, String scope) throws SQLException {
        connection.setNetworkTimeout(Runnable::run, SIX_HOURS_MS);
        try (Statement statement = connection.createStatement()) {
            statement.execute("SET " + scope + " idle_in_transaction_session_timeout = " + SIX_HOURS_MS);
        }
        return connection;
    }
}
