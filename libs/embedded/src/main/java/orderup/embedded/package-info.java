/** The Kafka broker and the PostgreSQL database, both durable, that Order Up runs when it is given no external ones. */
@NullMarked
package orderup.embedded;

import org.jspecify.annotations.NullMarked;
