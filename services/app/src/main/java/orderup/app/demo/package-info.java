/** The command {@code demo}: two fictional restaurants in a simulated service, through the real API. */
@NullMarked
package orderup.app.demo;

import org.jspecify.annotations.NullMarked;
