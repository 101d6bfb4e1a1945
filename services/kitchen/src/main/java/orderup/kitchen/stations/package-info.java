/** Renaming a station, which its dishes, open lines, timers and paired tablets follow. */
@NullMarked
package orderup.kitchen.stations;

import org.jspecify.annotations.NullMarked;
