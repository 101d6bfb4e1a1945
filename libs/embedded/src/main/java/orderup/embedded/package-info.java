/** The Kafka broker and the PostgreSQL that Order Up runs when it is given none. Both are durable. */
@NullMarked
package orderup.embedded;

import org.jspecify.annotations.NullMarked;
