/** Identifies the caller of each request, with the security filters, the cookies and the sign-in pages. */
@NullMarked
package orderup.staff.signin;

import org.jspecify.annotations.NullMarked;
