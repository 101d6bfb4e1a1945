/** The command {@code up}, which starts and stops the services and the embedded broker and database. */
@NullMarked
package orderup.app.up;

import org.jspecify.annotations.NullMarked;
