/** Reports on sales, kitchen times and corrections, as routes and as a page. */
@NullMarked
package orderup.ledger.reports;

import org.jspecify.annotations.NullMarked;
