package orderup.ledger.projections;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.support.TransactionTemplate;

/** Stores a batch in one transaction. If the data is at fault, halving finds where in a few rounds, and stores the rest. */
final class BatchBisector {
    private BatchBisector() {}

    /**
     * Returns what was not stored.
     *
     * @param write stores some of the batch, and returns what it turned down itself
     * @param reject makes the same of one that the database turned down, with the reason
     */
    static <T, R> List<R> store(
            TransactionTemplate transaction,
            List<T> batch,
            Function<List<T>, List<R>> write,
            BiFunction<T, String, R> reject) {
        if (batch.isEmpty()) {
            return List.of();
        }
        try {
            return Objects.requireNonNull(transaction.execute(status -> write.apply(batch)));
        } catch (DataAccessException e) {
            if (!(NestedExceptionUtils.getMostSpecificCause(e) instanceof SQLException cause)
                    || !isFaultOfTheData(cause)) {
                throw e;
            }
            if (batch.size() == 1) {
                return List.of(reject.apply(batch.get(0), "The database cannot store it: " + cause.getMessage()));
            }
            int half = batch.size() / 2;
            List<R> rejected = new ArrayList<>(store(transaction, batch.subList(0, half), write, reject));
            rejected.addAll(store(transaction, batch.subList(half, batch.size()), write, reject));
            return rejected;
        }
    }

    /** By SQLSTATE: a value that does not fit (22), a key twice in one statement (21), or too large a row (54). */
    private static boolean isFaultOfTheData(SQLException e) {
        String state = Objects.requireNonNullElse(e.getSQLState(), "");
        return state.startsWith("22") || state.startsWith("21") || state.equals("54000");
    }
}
