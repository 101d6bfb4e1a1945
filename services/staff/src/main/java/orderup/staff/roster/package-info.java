/** A restaurant's people as a file, out and in, through the format plugins. */
@NullMarked
package orderup.staff.roster;

import org.jspecify.annotations.NullMarked;
