/** People, roles and tokens. Every process embeds this service, to know who is calling. */
@NullMarked
package orderup.staff;

import org.jspecify.annotations.NullMarked;
