/** The record of who changed which account, group or token. */
@NullMarked
package orderup.staff.changes;

import org.jspecify.annotations.NullMarked;
