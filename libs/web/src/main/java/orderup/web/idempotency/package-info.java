/** Replays the first response to a POST that repeats its {@code Idempotency-Key}. */
@NullMarked
package orderup.web.idempotency;

import org.jspecify.annotations.NullMarked;
