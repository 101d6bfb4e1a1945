package orderup.ledger.books;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import orderup.platform.inbox.Delivery;
import orderup.platform.inbox.Progress;
import orderup.platform.inbox.Projection;
import orderup.platform.inbox.Setback;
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
        return Halving.store(transaction, deliveries, this::write, (delivery, why) -> new Setback(delivery, true, why));
    }

    private List<Setback> write(List<Delivery> deliveries) {
        Set<String> orderIds = deliveries.stream().map(Delivery::orderId).collect(Collectors.toSet());
        Map<String, Progress> before = Journal.fold(journal.of(orderIds));
        Map<String, Progress> after = new TreeMap<>();
        List<Delivery> entries = new ArrayList<>();
        List<Correction> corrections = new ArrayList<>();
        List<Setback> setbacks = new ArrayList<>();
        for (Delivery delivery : deliveries) {
            String id = delivery.orderId();
            Progress last = after.getOrDefault(id, before.getOrDefault(id, Progress.NONE));
            last.after(delivery, setbacks::add).ifPresent(next -> {
                after.put(id, next);
                Correction.of(last.order(), delivery.event()).ifPresent(corrections::add);
                entries.add(delivery);
            });
        }
        if (!entries.isEmpty()) {
            // The journal goes first: if another copy of the ledger has just written these events, its key fails us.
            journal.append(entries);
            tables.write(before, after, corrections);
        }
        return setbacks;
    }
}
