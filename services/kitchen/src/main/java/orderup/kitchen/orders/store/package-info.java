/** Runs each command in one transaction, which stores the order and queues its events. */
@NullMarked
package orderup.kitchen.orders.store;

import org.jspecify.annotations.NullMarked;
