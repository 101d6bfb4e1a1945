/** The checks that all staff routes and pages share: validation, throttling and the choice of restaurant. */
@NullMarked
package orderup.staff.requests;

import org.jspecify.annotations.NullMarked;
