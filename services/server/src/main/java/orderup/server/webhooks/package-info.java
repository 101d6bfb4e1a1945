/** Webhooks, which post a restaurant's events to its own URLs and retry them until they arrive. */
@NullMarked
package orderup.server.webhooks;

import org.jspecify.annotations.NullMarked;
