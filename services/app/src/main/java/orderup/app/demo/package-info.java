/** The command {@code demo}, which simulates two fictional restaurants through the real API. */
@NullMarked
package orderup.app.demo;

import org.jspecify.annotations.NullMarked;
