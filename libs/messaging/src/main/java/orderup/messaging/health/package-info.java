/** The health checks of the broker and of each consumer. */
@NullMarked
package orderup.messaging.health;

import org.jspecify.annotations.NullMarked;
