/** How a process is doing: health, metrics and traces. Every question is answered from memory, so none waits on a server that hangs. */
@NullMarked
package orderup.platform.health;

import org.jspecify.annotations.NullMarked;
