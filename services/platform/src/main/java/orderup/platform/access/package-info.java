/** Who is calling, and what each route asks of them. The staff service finds out who it is. */
@NullMarked
package orderup.platform.access;

import org.jspecify.annotations.NullMarked;
