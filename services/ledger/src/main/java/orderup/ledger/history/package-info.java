/** Searches, shows and exports past orders, both live and imported. */
@NullMarked
package orderup.ledger.history;

import org.jspecify.annotations.NullMarked;
