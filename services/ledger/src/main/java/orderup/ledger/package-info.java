/** The ledger: it writes every order down, and answers for history. */
@NullMarked
package orderup.ledger;

import org.jspecify.annotations.NullMarked;
