/** From the database to Kafka: records are queued in the transaction that causes them, and a relay publishes them. */
@NullMarked
package orderup.kitchen.outbox;

import org.jspecify.annotations.NullMarked;
