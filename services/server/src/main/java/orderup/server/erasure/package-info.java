/** Erases a guest from what the server stores. */
@NullMarked
package orderup.server.erasure;

import org.jspecify.annotations.NullMarked;
