/** {@code orderup observe}: an observer that needs nothing but Kafka. */
@NullMarked
package orderup.server.observe;

import org.jspecify.annotations.NullMarked;
