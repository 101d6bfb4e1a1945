/** The secrets that stand for a caller (tokens, pairings, sign-ins and links), and who holds each. */
@NullMarked
package orderup.staff.credentials;

import org.jspecify.annotations.NullMarked;
