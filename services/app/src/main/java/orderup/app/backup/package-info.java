/** The commands {@code backup} and {@code restore}, and the format of a backup file. */
@NullMarked
package orderup.app.backup;

import org.jspecify.annotations.NullMarked;
