/** Turns errors into RFC 9457 problem answers. */
@NullMarked
package orderup.web.problems;

import org.jspecify.annotations.NullMarked;
