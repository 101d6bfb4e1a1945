/** The command {@code up}: it starts the servers and the services, and stops them in order. */
@NullMarked
package orderup.app.up;

import org.jspecify.annotations.NullMarked;
