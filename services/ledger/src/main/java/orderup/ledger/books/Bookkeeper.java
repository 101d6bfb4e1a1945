package orderup.ledger.books;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import orderup.platform.inbox.Delivery;
import orderup.platform.inbox.Progress;
import orderup.platform.inbox.Projection;
import orderup.platform.inbox.Setback;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Folds a batch of events, and writes the journal and the tables in one transaction. */
@Component
public class Bookkeeper implements Projection {
    private final Journal journal;
    private final Tables tables;
    private final TransactionTemplate transaction;

    Bookkeeper(Journal journal, Tables tables, TransactionTemplate transaction) {
        this.journal = journal;
        this.tables = tables;
        this.transaction = transaction;
    }

    @Override
    public List<Setback> apply(List<Delivery> deliveries) {
        if (deliveries.isEmpty()) {
            return List.of();
        }
        try {
            return Objects.requireNonNull(transaction.execute(status -> write(deliveries)));
        } catch (DataAccessException e) {
            if (!(NestedExceptionUtils.getMostSpecificCause(e) instanceof SQLException cause)
                    || !isFaultOfTheData(cause)) {
                throw e;
            }
            if (deliveries.size() == 1) {
                return List.of(
                        new Setback(deliveries.get(0), true, "The database cannot store it: " + cause.getMessage()));
            }
            // Halving finds the event at fault in a few rounds, and stores all the others.
            int half = deliveries.size() / 2;
            List<Setback> setbacks = new ArrayList<>(apply(deliveries.subList(0, half)));
            setbacks.addAll(apply(deliveries.subList(half, deliveries.size())));
            return setbacks;
        }
    }

    private List<Setback> write(List<Delivery> deliveries) {
        Set<String> orderIds = deliveries.stream().map(Delivery::orderId).collect(Collectors.toSet());
        Map<String, Progress> before = Journal.fold(journal.of(orderIds));
        Map<String, Progress> after = new TreeMap<>();
        List<Journal.Entry> entries = new ArrayList<>();
        List<Setback> setbacks = new ArrayList<>();
        for (Delivery delivery : deliveries) {
            String id = delivery.orderId();
            after.getOrDefault(id, before.getOrDefault(id, Progress.NONE))
                    .after(delivery, setbacks::add)
                    .ifPresent(next -> {
                        after.put(id, next);
                        entries.add(Journal.Entry.of(delivery));
                    });
        }
        if (!entries.isEmpty()) {
            // The journal goes first: if another copy of the ledger has just written these events, its key fails us.
            journal.append(entries);
            tables.write(before, after);
        }
        return setbacks;
    }

    /** By SQLSTATE: a value that does not fit (22), a key twice in one statement (21), or too large a row (54). */
    private static boolean isFaultOfTheData(SQLException e) {
        String state = Objects.requireNonNullElse(e.getSQLState(), "");
        return state.startsWith("22") || state.startsWith("21") || state.equals("54000");
    }
}
