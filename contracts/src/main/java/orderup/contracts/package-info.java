/** What crosses a process boundary: the events, the order that they fold into, and the topics that carry them. */
@NullMarked
package orderup.contracts;

import org.jspecify.annotations.NullMarked;
