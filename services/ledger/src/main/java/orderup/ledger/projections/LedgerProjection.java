package orderup.ledger.projections;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import orderup.ledger.journal.Journal;
import orderup.messaging.inbox.ApplyFailure;
import orderup.messaging.inbox.DecodedEvent;
import orderup.messaging.inbox.ProjectedOrder;
import orderup.messaging.inbox.Projection;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Folds a batch of events, and writes the journal and the tables in one transaction. */
@Component
public class LedgerProjection implements Projection {
    private final Journal journal;
    private final OrderTables tables;
    private final TransactionTemplate transaction;

    LedgerProjection(Journal journal, OrderTables tables, TransactionTemplate transaction) {
        this.journal = journal;
        this.tables = tables;
        this.transaction = transaction;
    }

    @Override
    public List<ApplyFailure> apply(List<DecodedEvent> deliveries) {
        return BatchBisector.store(
                transaction, deliveries, this::write, (delivery, why) -> new ApplyFailure(delivery, true, why));
    }

    private List<ApplyFailure> write(List<DecodedEvent> deliveries) {
        Set<String> orderIds = deliveries.stream().map(DecodedEvent::orderId).collect(Collectors.toSet());
        Map<String, ProjectedOrder> before = Journal.fold(journal.of(orderIds));
        Map<String, ProjectedOrder> after = new TreeMap<>();
        List<DecodedEvent> entries = new ArrayList<>();
        List<Correction> corrections = new ArrayList<>();
        List<ApplyFailure> setbacks = new ArrayList<>();
        for (DecodedEvent delivery : deliveries) {
            String id = delivery.orderId();
            ProjectedOrder last = after.getOrDefault(id, before.getOrDefault(id, ProjectedOrder.NONE));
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
