/** Each service's own PostgreSQL schema, and its migration at start. */
@NullMarked
package orderup.runtime.db;

import org.jspecify.annotations.NullMarked;
