/** The command line. */
@NullMarked
package orderup.app;

import org.jspecify.annotations.NullMarked;
