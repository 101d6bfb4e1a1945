/** Restaurants and their settings. */
@NullMarked
package orderup.kitchen.restaurants;

import org.jspecify.annotations.NullMarked;
