/** Creates and revokes tokens for tills and scripts, and pairs tablets and displays. */
@NullMarked
package orderup.staff.tokens;

import org.jspecify.annotations.NullMarked;
