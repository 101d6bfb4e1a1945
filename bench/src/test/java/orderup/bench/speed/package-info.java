/** The benchmark that {@code bench/run} starts, which compares Order Up with a peer and with baselines. */
@NullMarked
package orderup.bench.speed;

import org.jspecify.annotations.NullMarked;
