/** Accounts and groups: registration, approval, roles and passwords. */
@NullMarked
package orderup.staff.accounts;

import org.jspecify.annotations.NullMarked;
