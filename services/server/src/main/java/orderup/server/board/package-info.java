/** The live board: the open orders in memory, and the streams that keep screens in step with them. */
@NullMarked
package orderup.server.board;

import org.jspecify.annotations.NullMarked;
