/** Webhooks: durable observers that are called over HTTP, in order for each order. */
@NullMarked
package orderup.server.webhooks;

import org.jspecify.annotations.NullMarked;
