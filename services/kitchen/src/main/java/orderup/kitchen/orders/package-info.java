/** Orders: the rules, which are plain Java, and the routes and SQL around them. */
@NullMarked
package orderup.kitchen.orders;

import org.jspecify.annotations.NullMarked;
