/** The manners of the HTTP API: limits, strict JSON, problem answers and idempotency keys. */
@NullMarked
package orderup.platform.web;

import org.jspecify.annotations.NullMarked;
