/** Erasing a guest's name and notes. Each service does it for its own schema. */
@NullMarked
package orderup.platform.erasure;

import org.jspecify.annotations.NullMarked;
