/** The menu: its items, how many are left of each, their photos, and the specials. */
@NullMarked
package orderup.kitchen.menu;

import org.jspecify.annotations.NullMarked;
