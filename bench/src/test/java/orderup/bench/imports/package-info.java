/** The benchmark that {@code bench/import} starts, which measures a large import and the reports on it. */
@NullMarked
package orderup.bench.imports;

import org.jspecify.annotations.NullMarked;
