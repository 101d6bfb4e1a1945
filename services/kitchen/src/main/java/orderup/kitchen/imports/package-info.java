/** Imports order files as history, and menu files into the menu. */
@NullMarked
package orderup.kitchen.imports;

import org.jspecify.annotations.NullMarked;
