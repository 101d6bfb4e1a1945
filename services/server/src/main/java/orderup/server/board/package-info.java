/** The board: the open orders in memory, which are built from events and shown on the screens. */
@NullMarked
package orderup.server.board;

import org.jspecify.annotations.NullMarked;
