/** Gives a consumer each order event once and in sequence, and sets bad records aside as dead letters. */
@NullMarked
package orderup.messaging.inbox;

import org.jspecify.annotations.NullMarked;
