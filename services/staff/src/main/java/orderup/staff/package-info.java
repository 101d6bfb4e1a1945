/** The staff service manages people, sign-in and tokens. It runs in every process, to identify each caller. */
@NullMarked
package orderup.staff;

import org.jspecify.annotations.NullMarked;
