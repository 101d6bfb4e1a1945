/** The rules of an order, in plain Java. A command gives events, or an {@code OrderRefusal} with a message key. */
@NullMarked
package orderup.kitchen.orders.rules;

import org.jspecify.annotations.NullMarked;
