package orderup.ledger.history;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import orderup.contracts.format.Json;
import orderup.ledger.books.Journal;
import orderup.platform.access.Needs;
import orderup.platform.access.Permission;
import orderup.platform.inbox.Flagged;
import orderup.platform.inbox.Inbox;
import orderup.platform.inbox.Progress;
import orderup.platform.kafka.Directory;
import orderup.platform.web.Api;
import orderup.platform.web.Page;
import orderup.platform.web.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@RestController
@RequestMapping(Api.RESTAURANT + "/history")
@Needs(Permission.MANAGE)
class HistoryRoutes {
    private final JdbcClient db;
    private final Journal journal;
    private final Inbox inbox;
    private final Directory directory;

    HistoryRoutes(JdbcClient db, Journal journal, Inbox ledgerInbox, Directory directory) {
        this.db = db;
        this.journal = journal;
        this.inbox = ledgerInbox;
        this.directory = directory;
    }

    record HistoryPage(List<Flagged> orders, @Nullable String next) {}

    /** @param events each event's own fields, and its name as {@code type} */
    record Recorded(@JsonUnwrapped Flagged order, List<JsonNode> events) {}

    @Operation(summary = "List the recorded orders of some business days, newest first")
    @GetMapping
    HistoryPage list(
            @PathVariable String restaurant,
            @RequestParam @Nullable LocalDate from,
            @RequestParam @Nullable LocalDate to,
            @RequestParam @Nullable String cursor,
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit) {
        directory.check(restaurant);
        Page<String> page = Page.of(limit, most -> ids(restaurant, Days.of(from, to), cursor, most), id -> id);
        Map<String, Progress> orders = Journal.fold(journal.of(page.rows()));
        return new HistoryPage(
                page.rows().stream()
                        .flatMap(id -> flagged(orders.get(id)).stream())
                        .toList(),
                page.next());
    }

    @Operation(summary = "Get an order as it was recorded, with its events")
    @GetMapping("/{id}")
    Recorded one(@PathVariable String restaurant, @PathVariable String id) {
        List<Journal.Entry> entries = journal.of(List.of(id));
        Flagged order = flagged(Journal.fold(entries).get(id))
                .filter(found -> found.order().restaurant().equals(restaurant))
                .orElseThrow(() -> Refusal.notFound("The ledger has no order '" + id + "' for '" + restaurant + "'."));
        return new Recorded(order, entries.stream().map(HistoryRoutes::event).toList());
    }

    private List<String> ids(String restaurant, Days days, @Nullable String cursor, int limit) {
        String after = cursor == null
                ? ""
                : "AND (business_day, placed_at, id) < (SELECT business_day, placed_at, id FROM ledger.orders WHERE id = :cursor)";
        return db.sql("""
                        SELECT id FROM ledger.orders
                        WHERE restaurant = :restaurant AND business_day BETWEEN :from AND :to %s
                        ORDER BY business_day DESC, placed_at DESC, id DESC LIMIT :limit
                        """.formatted(after))
                .params(Map.of("restaurant", restaurant, "from", days.from(), "to", days.to(), "limit", limit))
                .param("cursor", cursor)
                .query((row, n) -> row.getString(1))
                .list();
    }

    private Optional<Flagged> flagged(@Nullable Progress progress) {
        return Optional.ofNullable(progress)
                .map(Progress::order)
                .map(order -> new Flagged(order, inbox.waiting().contains(order.id())));
    }

    private static JsonNode event(Journal.Entry entry) {
        return ((ObjectNode) Json.MAPPER.readTree(entry.json()))
                .put("type", entry.type())
                .put("version", entry.version());
    }
}
