package orderup.ledger.reports;

import io.swagger.v3.oas.annotations.Operation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import orderup.contracts.Currencies;
import orderup.contracts.Money;
import orderup.contracts.Restaurant;
import orderup.ledger.history.DayRange;
import orderup.ledger.projections.DailyTotals;
import orderup.messaging.restaurants.RestaurantDirectory;
import orderup.web.ApiPaths;
import orderup.web.access.Needs;
import orderup.web.access.Permission;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class SummaryRoutes {
    private final JdbcClient db;
    private final RestaurantDirectory directory;
    private final DailyTotals dailyTotals;

    SummaryRoutes(JdbcClient db, RestaurantDirectory directory, DailyTotals dailyTotals) {
        this.dailyTotals = dailyTotals;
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
    @GetMapping(ApiPaths.RESTAURANT + "/reports/summary")
    @Needs(Permission.MANAGE)
    Summary summary(
            @PathVariable String restaurant,
            @RequestParam @Nullable LocalDate from,
            @RequestParam @Nullable LocalDate to) {
        DayRange days = DayRange.of(from, to);
        String currency =
                directory.check(restaurant).map(Restaurant::currency).orElseGet(() -> recordedCurrency(restaurant));
        // Live orders are counted directly in their table. Today's orders change too often to recompute the daily
        // totals for each request.
        dailyTotals.refresh(restaurant, days.from(), days.to(), true);
        return db.sql("""
                SELECT sum(orders), sum(served), trim_scale(coalesce(sum(items), 0)), coalesce(sum(revenue), 0) FROM (
                    SELECT count(*) AS orders, count(*) FILTER (WHERE status = 'served') AS served,
                           sum(items) AS items, sum(total) AS revenue
                    FROM ledger.orders WHERE %1$s AND status <> 'cancelled'
                    UNION ALL
                    SELECT orders, served, items, revenue FROM ledger.daily_sales WHERE %1$s AND imported
                ) live_and_imported
                """.formatted(ReportScope.WHERE))
                .params(Map.of("restaurant", restaurant, "from", days.from(), "to", days.to()))
                .query((row, n) -> new Summary(
                        row.getLong(1),
                        row.getLong(2),
                        row.getBigDecimal(3),
                        Currencies.round(row.getBigDecimal(4), currency),
                        currency))
                .single();
    }

    private String recordedCurrency(String restaurant) {
        return db.sql("""
                SELECT currency FROM ledger.orders WHERE restaurant = :id
                UNION ALL SELECT sale::json ->> 'currency' FROM ledger.imported WHERE restaurant = :id LIMIT 1
                """)
                .param("id", restaurant)
                .query(String.class)
                .optional()
                .orElseGet(() -> directory.require(restaurant).currency());
    }
}
