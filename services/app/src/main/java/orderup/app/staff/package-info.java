/** The command {@code staff}, which exports and imports rosters and resets passwords. */
@NullMarked
package orderup.app.staff;

import org.jspecify.annotations.NullMarked;
