package orderup.ledger.waittime;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * How long an order that is placed now will take until it is cooked.
 *
 * @param seconds the quoted wait, or null if no order has been cooked yet
 * @param queue the number of lines that are waiting or being cooked
 * @param averageSeconds the plain average of the recent waits, which ignores the queue
 * @param errorSeconds the mean absolute error of the recent quotes, each made from what was known at its time
 * @param averageErrorSeconds the same error for the plain average
 * @param judged the number of orders on which both errors were measured
 */
@Schema(name = "Wait")
record WaitEstimate(
        @Nullable Long seconds,
        int queue,
        @Nullable Long averageSeconds,
        @Nullable Double errorSeconds,
        @Nullable Double averageErrorSeconds,
        int judged) {}
