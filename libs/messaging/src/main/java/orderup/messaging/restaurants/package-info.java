/** The restaurants, as every process learns of them from their topic. */
@NullMarked
package orderup.messaging.restaurants;

import org.jspecify.annotations.NullMarked;
