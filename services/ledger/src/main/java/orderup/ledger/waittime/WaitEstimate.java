package orderup.ledger.waittime;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * How long from placing an order now until it is cooked.
 *
 * @param seconds null while no order has been cooked to go by
 * @param queue the lines that are waiting or being cooked
 * @param averageSeconds the plain average of the recent waits, which takes no notice of the queue
 * @param errorSeconds the mean absolute error of the recent quotes, each made from what was known at its time
 * @param averageErrorSeconds the same for the plain average
 * @param judged on how many orders both errors were measured
 */
@Schema(name = "Wait")
record WaitEstimate(
        @Nullable Long seconds,
        int queue,
        @Nullable Long averageSeconds,
        @Nullable Double errorSeconds,
        @Nullable Double averageErrorSeconds,
        int judged) {}
