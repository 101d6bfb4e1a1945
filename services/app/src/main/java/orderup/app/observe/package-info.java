/** The command {@code observe}, which reads events from Kafka and announces each cooked line. */
@NullMarked
package orderup.app.observe;

import org.jspecify.annotations.NullMarked;
