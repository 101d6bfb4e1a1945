/** Shows the health checks to an admin, in the API and on a page. */
@NullMarked
package orderup.web.status;

import org.jspecify.annotations.NullMarked;
