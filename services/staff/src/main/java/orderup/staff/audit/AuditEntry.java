package orderup.staff.audit;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the audit log.
 *
 * @param actorId null for what people did before they were signed in, such as registering
 * @param action a word for which there is a message {@code change.ACTION}
 */
@Schema(name = "Change")
record AuditEntry(
        long id,
        Instant at,
        @Nullable String restaurant,
        @Nullable String actorId,
        String actor,
        String action,
        String subjectId,
        String subject,
        String detail) {}
