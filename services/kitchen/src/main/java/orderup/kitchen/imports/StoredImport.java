package orderup.kitchen.imports;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import orderup.contracts.Money;
import org.jspecify.annotations.Nullable;

/**
 * An import that was made. It is stored as JSON, so its components must keep their names.
 *
 * @param name the name of the file, if the caller gave one
 * @param withdrawnAt null unless the import was withdrawn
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
