/** Takes in order files as history, and menus from files. */
@NullMarked
package orderup.kitchen.imports;

import org.jspecify.annotations.NullMarked;
