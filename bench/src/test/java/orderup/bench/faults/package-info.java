/** The fault run, which causes failures in real processes under load and checks the guarantees. */
@NullMarked
package orderup.bench.faults;

import org.jspecify.annotations.NullMarked;
