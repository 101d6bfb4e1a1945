/** Writing orders down: the journal of events, and the tables of orders and items that are folded from it. */
@NullMarked
package orderup.ledger.books;

import org.jspecify.annotations.NullMarked;
