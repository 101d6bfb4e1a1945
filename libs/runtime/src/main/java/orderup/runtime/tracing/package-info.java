/** Carries a request's W3C trace context to its events and into the log. */
@NullMarked
package orderup.runtime.tracing;

import org.jspecify.annotations.NullMarked;
