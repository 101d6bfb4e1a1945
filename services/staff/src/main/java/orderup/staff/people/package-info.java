/** Accounts and groups: registration, approval, roles and passwords. */
@NullMarked
package orderup.staff.people;

import org.jspecify.annotations.NullMarked;
