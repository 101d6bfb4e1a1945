/** The pages of the screens. Their scripts, in {@code static/assets/screens}, draw them from the board's stream. */
@NullMarked
package orderup.server.screens;

import org.jspecify.annotations.NullMarked;
