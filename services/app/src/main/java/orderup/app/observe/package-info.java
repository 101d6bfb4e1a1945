/** The command {@code observe}. */
@NullMarked
package orderup.app.observe;

import org.jspecify.annotations.NullMarked;
