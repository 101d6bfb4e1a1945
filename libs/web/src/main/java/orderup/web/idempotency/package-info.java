/** Answers a repeated POST with its first answer, by its {@code Idempotency-Key}. */
@NullMarked
package orderup.web.idempotency;

import org.jspecify.annotations.NullMarked;
