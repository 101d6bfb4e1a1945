/** The append-only table of order events, and the bulk inserts that write it and the ledger's other tables. */
@NullMarked
package orderup.ledger.journal;

import org.jspecify.annotations.NullMarked;
