/** The command {@code dead-letters}, which lists, retries and discards dead letters. */
@NullMarked
package orderup.app.deadletters;

import org.jspecify.annotations.NullMarked;
