/** How every consumer takes order events: once each, in sequence, and with bad records set aside as dead letters. */
@NullMarked
package orderup.platform.inbox;

import org.jspecify.annotations.NullMarked;
