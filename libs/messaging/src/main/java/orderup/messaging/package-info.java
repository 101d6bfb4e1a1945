/** Consuming from Kafka. */
@NullMarked
package orderup.messaging;

import org.jspecify.annotations.NullMarked;
