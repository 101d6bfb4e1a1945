/** The commands that change recorded history: an erasure, and a rebuild of the ledger's tables. */
@NullMarked
package orderup.app.history;

import org.jspecify.annotations.NullMarked;
