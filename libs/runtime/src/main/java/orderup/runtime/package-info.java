/** What every process needs, whichever services it runs. */
@NullMarked
package orderup.runtime;

import org.jspecify.annotations.NullMarked;
