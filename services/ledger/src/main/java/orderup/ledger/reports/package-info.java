/** The owner's figures. */
@NullMarked
package orderup.ledger.reports;

import org.jspecify.annotations.NullMarked;
