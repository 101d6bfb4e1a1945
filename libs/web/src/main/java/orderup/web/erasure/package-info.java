/** The route that erases a guest's name and notes. Each service erases its own schema. */
@NullMarked
package orderup.web.erasure;

import org.jspecify.annotations.NullMarked;
