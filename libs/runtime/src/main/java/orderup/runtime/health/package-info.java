/** Health checks and their metrics. They answer from memory, so a database or broker that hangs does not block them. */
@NullMarked
package orderup.runtime.health;

import org.jspecify.annotations.NullMarked;
