/** The kitchen: it decides what happens to each order, and then publishes it. */
@NullMarked
package orderup.kitchen;

import org.jspecify.annotations.NullMarked;
