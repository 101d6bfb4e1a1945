package orderup.ledger.reports;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import orderup.contracts.Money;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Reports on voids, recalls and cancellations, grouped by reason. Imported orders have none. */
@Repository
class CorrectionReports {
    private static final int MAX_REASONS = 50;

    private final JdbcClient db;

    CorrectionReports(JdbcClient db) {
        this.db = db;
    }

    @Schema(name = "TimekeepingCorrections")
    record CorrectionReport(List<ReasonTotal> voids, List<ReasonTotal> recalls, List<ReasonTotal> cancellations) {}

    /** @param reason null where none was given */
    @Schema(name = "TimekeepingReason")
    record ReasonTotal(
            @Nullable String reason,
            long count,
            BigDecimal quantity,
            @Money BigDecimal amount) {}

    CorrectionReport corrections(ReportScope scope) {
        return new CorrectionReport(reasons(scope, "void"), reasons(scope, "recall"), reasons(scope, "cancellation"));
    }

    /**
     * Reasons that differ only in letter case or in surrounding spaces count as one. An action on a whole ticket has a
     * row for each line, and only the first of those is counted.
     */
    private List<ReasonTotal> reasons(ReportScope scope, String kind) {
        return scope.query(db, """
                SELECT min(nullif(trim(reason), '')), count(*) FILTER (WHERE same_action IS NOT TRUE), trim_scale(sum(quantity)), sum(amount)
                FROM (SELECT reason, quantity, amount,
                             lag(version) OVER earlier = version - 1 AND lag(at) OVER earlier = at AS same_action
                      FROM ledger.corrections WHERE {scope} AND kind = :kind
                      WINDOW earlier AS (PARTITION BY order_id, reason ORDER BY version)) lines
                GROUP BY lower(nullif(trim(reason), '')) ORDER BY 2 DESC, 1 LIMIT :max
                """)
                .params(Map.of("kind", kind, "max", MAX_REASONS))
                .query((row, n) -> new ReasonTotal(
                        row.getString(1), row.getLong(2), row.getBigDecimal(3), scope.money(row.getBigDecimal(4))))
                .list();
    }
}
