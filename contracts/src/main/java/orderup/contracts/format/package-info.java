/** Wire formats: the plugin interface, how plugins are found, and the formats that come with Order Up. */
@NullMarked
package orderup.contracts.format;

import org.jspecify.annotations.NullMarked;
