/**
 * The types that pass between processes: the events, the order that is computed from them, and the topics that carry
 * them.
 */
@NullMarked
package orderup.contracts;

import org.jspecify.annotations.NullMarked;
