/** The command {@code status}. */
@NullMarked
package orderup.app.status;

import org.jspecify.annotations.NullMarked;
