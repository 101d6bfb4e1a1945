/** Exports a restaurant's staff to a file and imports them from one, in any installed format. */
@NullMarked
package orderup.staff.roster;

import org.jspecify.annotations.NullMarked;
