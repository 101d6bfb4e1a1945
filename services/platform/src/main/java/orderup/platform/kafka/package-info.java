/** Reading topics, and knowing whether Kafka is there. */
@NullMarked
package orderup.platform.kafka;

import org.jspecify.annotations.NullMarked;
