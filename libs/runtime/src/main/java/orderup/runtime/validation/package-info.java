/** Constraints on the fields of requests. They know nothing of HTTP, so plain rules can use them. */
@NullMarked
package orderup.runtime.validation;

import org.jspecify.annotations.NullMarked;
