/** Reads the orders and refunds in a file that a till has exported. */
@NullMarked
package orderup.kitchen.imports.orderfile;

import org.jspecify.annotations.NullMarked;
