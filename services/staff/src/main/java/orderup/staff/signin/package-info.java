/** How a request comes to have a caller: the security filters, cookies, passwords and the sign-in page. */
@NullMarked
package orderup.staff.signin;

import org.jspecify.annotations.NullMarked;
