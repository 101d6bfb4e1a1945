/** The broker and the database that {@code up} runs when it is given none. Both are the real thing, and durable. */
@NullMarked
package orderup.app.embedded;

import org.jspecify.annotations.NullMarked;
