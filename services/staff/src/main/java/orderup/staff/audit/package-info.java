/** The audit log, which records who changed which account, group, token or device. */
@NullMarked
package orderup.staff.audit;

import org.jspecify.annotations.NullMarked;
