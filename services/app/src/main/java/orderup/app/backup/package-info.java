/** Backups: the whole database in one checked file, and the way back from it. */
@NullMarked
package orderup.app.backup;

import org.jspecify.annotations.NullMarked;
