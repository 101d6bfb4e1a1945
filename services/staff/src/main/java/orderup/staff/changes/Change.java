package orderup.staff.changes;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One line of the record.
 *
 * @param actorId null for what people did before they were signed in, such as registering
 * @param action a word for which there is a message {@code change.ACTION}
 */
record Change(
        long id,
        Instant at,
        @Nullable String restaurant,
        @Nullable String actorId,
        String actor,
        String action,
        String subjectId,
        String subject,
        String detail) {}
