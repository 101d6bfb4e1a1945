/** The pages of the screens, whose scripts in {@code static/assets/screens} draw the board's stream. */
@NullMarked
package orderup.server.screens;

import org.jspecify.annotations.NullMarked;
