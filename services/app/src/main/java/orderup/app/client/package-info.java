/** Commands that talk to a running Order Up over its HTTP API. */
@NullMarked
package orderup.app.client;

import org.jspecify.annotations.NullMarked;
