/** Applies order events and import events to the tables that history and reports read. */
@NullMarked
package orderup.ledger.projections;

import org.jspecify.annotations.NullMarked;
