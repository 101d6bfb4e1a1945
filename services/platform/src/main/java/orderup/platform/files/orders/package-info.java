/** Reads a till's export as orders, and says how it read it. */
@NullMarked
package orderup.platform.files.orders;

import org.jspecify.annotations.NullMarked;
