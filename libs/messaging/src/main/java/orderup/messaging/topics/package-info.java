/** Reading topics, and knowing whether Kafka is reachable. */
@NullMarked
package orderup.messaging.topics;

import org.jspecify.annotations.NullMarked;
