/** Tokens for tills and scripts, and the pairing of tablets and displays. */
@NullMarked
package orderup.staff.tokens;

import org.jspecify.annotations.NullMarked;
