/** Estimates how long a new order will take to cook, and measures how accurate the estimates are. */
@NullMarked
package orderup.ledger.waittime;

import org.jspecify.annotations.NullMarked;
