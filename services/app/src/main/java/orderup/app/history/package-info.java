/** The commands that change recorded history: {@code erase} and {@code rebuild-ledger}. */
@NullMarked
package orderup.app.history;

import org.jspecify.annotations.NullMarked;
