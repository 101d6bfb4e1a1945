/** The filters and limits that every request passes before it reaches a route. */
@NullMarked
package orderup.web.requests;

import org.jspecify.annotations.NullMarked;
