package orderup.ledger.projections;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import orderup.ledger.journal.Journal;
import orderup.messaging.inbox.ApplyFailure;
import orderup.messaging.inbox.DeadLetter.State;
import orderup.messaging.inbox.DecodedEvent;
import orderup.messaging.inbox.ProjectedOrder;
import orderup.messaging.inbox.Projection;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Applies a batch of order events. The journal and the order tables are written in one transaction. */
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
    public List<ApplyFailure> apply(List<DecodedEvent> events) {
        return BatchBisector.store(
                transaction, events, this::write, (decoded, reason) -> new ApplyFailure(decoded, State.DEAD, reason));
    }

    private List<ApplyFailure> write(List<DecodedEvent> events) {
        Set<String> orderIds = events.stream().map(DecodedEvent::orderId).collect(Collectors.toSet());
        Map<String, ProjectedOrder> before = Journal.fold(journal.entriesOf(orderIds));
        Map<String, ProjectedOrder> after = new TreeMap<>();
        List<DecodedEvent> accepted = new ArrayList<>();
        List<Correction> corrections = new ArrayList<>();
        List<ApplyFailure> failures = new ArrayList<>();
        for (DecodedEvent decoded : events) {
            String id = decoded.orderId();
            ProjectedOrder last = after.getOrDefault(id, before.getOrDefault(id, ProjectedOrder.NONE));
            last.after(decoded, failures::add).ifPresent(next -> {
                after.put(id, next);
                Correction.of(last.order(), decoded.event()).ifPresent(corrections::add);
                accepted.add(decoded);
            });
        }
        if (!accepted.isEmpty()) {
            // The journal is written first. If another copy of the ledger has just stored these events, the journal's
            // primary key makes this transaction fail.
            journal.append(accepted);
            tables.write(before, after, corrections);
        }
        return failures;
    }
}
