/** Who is calling, and which permission each route needs. The staff service identifies the caller. */
@NullMarked
package orderup.web.access;

import org.jspecify.annotations.NullMarked;
