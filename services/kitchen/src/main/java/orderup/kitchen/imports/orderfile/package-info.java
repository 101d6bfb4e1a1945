/** Reads a till's export of orders. */
@NullMarked
package orderup.kitchen.imports.orderfile;

import org.jspecify.annotations.NullMarked;
