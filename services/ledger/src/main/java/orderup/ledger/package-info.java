/** The ledger stores every order event, and answers requests for history and reports. */
@NullMarked
package orderup.ledger;

import org.jspecify.annotations.NullMarked;
