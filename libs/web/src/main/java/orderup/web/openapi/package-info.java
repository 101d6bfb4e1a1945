/** The OpenAPI document, and the page that shows it. */
@NullMarked
package orderup.web.openapi;

import org.jspecify.annotations.NullMarked;
