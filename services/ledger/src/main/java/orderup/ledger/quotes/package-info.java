/** The wait that a new order can expect, and how good that quote has been. */
@NullMarked
package orderup.ledger.quotes;

import org.jspecify.annotations.NullMarked;
