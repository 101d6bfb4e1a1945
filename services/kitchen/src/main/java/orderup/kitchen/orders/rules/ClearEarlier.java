package orderup.kitchen.orders.rules;

import jakarta.validation.constraints.NotNull;
import java.util.List;
import orderup.contracts.OrderStatus;

/**
 * A request to clear the orders that were left on the board on an earlier business day.
 *
 * @param as served if the food went out and nobody bumped it, which keeps it in the figures; or cancelled
 */
public record ClearEarlier(@NotNull OrderStatus as) implements OrderCommand {
    private static final StepRequest WHY =
            new StepRequest(null, "Left open from an earlier day", null, null, null, null, null, null);

    public void requireClosedStatus() {
        if (!as.closed()) {
            throw OrderRefusal.invalid("as", "clearAs");
        }
    }

    @Override
    public boolean limitsSize() {
        return false;
    }

    @Override
    public void decide(Decision d) {
        List<Step> steps = as == OrderStatus.SERVED ? List.of(Step.FIRE, Step.COOK, Step.SERVE) : List.of(Step.CANCEL);
        for (Step step : steps) {
            if (!d.order().status().closed()) {
                new TakeStep(step, null, WHY).decide(d);
            }
        }
        new TakeStep(Step.ACKNOWLEDGE, null, WHY).decide(d);
    }
}
