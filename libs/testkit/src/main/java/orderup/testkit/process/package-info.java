/** Runs the built jar in processes of its own. */
@NullMarked
package orderup.testkit.process;

import org.jspecify.annotations.NullMarked;
