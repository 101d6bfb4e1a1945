/** The HTTP client and the flags with which commands call a running Order Up. */
@NullMarked
package orderup.app.client;

import org.jspecify.annotations.NullMarked;
