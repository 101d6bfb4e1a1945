package orderup.kitchen.imports;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import orderup.contracts.Money;
import org.jspecify.annotations.Nullable;

/**
 * An import that was made.
 *
 * @param name the file's, if it was given
 * @param withdrawnAt when it was taken back
 */
@Schema(name = "Import")
record StoredImport(
        String id,
        @Nullable String name,
        Instant at,
        String by,
        long rows,
        long orders,
        long refunds,
        BigDecimal items,
        @Money BigDecimal revenue,
        LocalDate from,
        LocalDate to,
        @Nullable Instant withdrawnAt) {}
