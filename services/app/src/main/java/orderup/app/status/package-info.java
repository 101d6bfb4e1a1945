/** The command {@code status}, which reports the health of each service. */
@NullMarked
package orderup.app.status;

import org.jspecify.annotations.NullMarked;
