/** What the services share. Nothing here knows of any one service. */
@NullMarked
package orderup.platform;

import org.jspecify.annotations.NullMarked;
