/** The server: the service that observes orders, and knows only what reaches it through Kafka. */
@NullMarked
package orderup.server;

import org.jspecify.annotations.NullMarked;
