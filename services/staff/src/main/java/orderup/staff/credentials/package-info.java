/** Stores the secrets of tokens, paired devices, sign-ins and links, and finds the caller for a secret. */
@NullMarked
package orderup.staff.credentials;

import org.jspecify.annotations.NullMarked;
