/** The entry point of the command line. Each command lies in a package below this one. */
@NullMarked
package orderup.app;

import org.jspecify.annotations.NullMarked;
