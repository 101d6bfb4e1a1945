package orderup.ledger.reports;

import io.swagger.v3.oas.annotations.Operation;
import java.math.BigDecimal;
import java.time.LocalDate;
import orderup.contracts.Currencies;
import orderup.contracts.Money;
import orderup.contracts.Restaurant;
import orderup.ledger.history.Days;
import orderup.platform.access.Needs;
import orderup.platform.access.Permission;
import orderup.platform.kafka.Directory;
import orderup.platform.web.Api;
import orderup.platform.web.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class SummaryRoutes {
    private final JdbcClient db;
    private final Directory directory;

    SummaryRoutes(JdbcClient db, Directory directory) {
        this.db = db;
        this.directory = directory;
    }

    /** @param items the sum of the quantities */
    record Summary(
            long orders,
            long servedOrders,
            BigDecimal items,
            @Money BigDecimal revenue,
            String currency) {}

    @Operation(summary = "Count orders, items and revenue for some business days, without voids and cancellations")
    @GetMapping(Api.RESTAURANT + "/reports/summary")
    @Needs(Permission.MANAGE)
    Summary summary(
            @PathVariable String restaurant,
            @RequestParam @Nullable LocalDate from,
            @RequestParam @Nullable LocalDate to) {
        Days days = Days.of(from, to);
        String currency =
                directory.check(restaurant).map(Restaurant::currency).orElseGet(() -> recordedCurrency(restaurant));
        return db.sql("""
                        SELECT count(*), count(*) FILTER (WHERE status = 'served'),
                               trim_scale(coalesce(sum(items), 0)), coalesce(sum(total), 0)
                        FROM ledger.orders WHERE restaurant = ? AND business_day BETWEEN ? AND ? AND status <> 'cancelled'
                        """)
                .params(restaurant, days.from(), days.to())
                .query((row, n) -> new Summary(
                        row.getLong(1),
                        row.getLong(2),
                        row.getBigDecimal(3),
                        Currencies.round(row.getBigDecimal(4), currency),
                        currency))
                .single();
    }

    private String recordedCurrency(String restaurant) {
        return db.sql("SELECT currency FROM ledger.orders WHERE restaurant = ? LIMIT 1")
                .param(restaurant)
                .query(String.class)
                .optional()
                .orElseThrow(() ->
                        Refusal.unavailable("The ledger has not heard of '" + restaurant + "', and Kafka is away."));
    }
}
