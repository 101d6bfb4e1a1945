/** The observers: they know only what came through Kafka. */
@NullMarked
package orderup.server;

import org.jspecify.annotations.NullMarked;
