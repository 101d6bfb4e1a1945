/** The consumer behind {@code orderup observe}, which prints cooked dishes and needs only Kafka. */
@NullMarked
package orderup.server.observe;

import org.jspecify.annotations.NullMarked;
