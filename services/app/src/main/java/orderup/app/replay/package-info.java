/** The command {@code replay}, which plays an order file as live orders. */
@NullMarked
package orderup.app.replay;

import org.jspecify.annotations.NullMarked;
