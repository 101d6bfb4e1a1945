/** The open streams of server-sent events, and the messages that screens receive on them. */
@NullMarked
package orderup.server.stream;

import org.jspecify.annotations.NullMarked;
