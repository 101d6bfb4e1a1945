/** Orders as they were recorded. */
@NullMarked
package orderup.ledger.history;

import org.jspecify.annotations.NullMarked;
