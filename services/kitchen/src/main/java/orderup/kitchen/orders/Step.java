package orderup.kitchen.orders;

import java.util.Locale;
import orderup.contracts.Item;
import orderup.contracts.ItemStatus;
import org.jspecify.annotations.Nullable;

/** The steps, and which lines can take each. */
enum Step {
    START,
    COOK,
    SERVE,
    RECALL,
    VOID,
    ACKNOWLEDGE,
    FIRE,
    RUSH,
    CANCEL;

    /** How a line stands to a step. */
    enum Standing {
        DUE,
        TAKEN,
        IMPOSSIBLE
    }

    Standing standing(Item item, @Nullable ItemStatus from) {
        ItemStatus status = item.status();
        boolean cooked = status == ItemStatus.COOKED || status == ItemStatus.SERVED;
        boolean atStation = status == ItemStatus.QUEUED || status == ItemStatus.COOKING;
        return switch (this) {
            case START -> standing(status == ItemStatus.QUEUED, atStation || cooked);
            case COOK -> standing(atStation, cooked);
            case SERVE -> standing(status == ItemStatus.COOKED, status == ItemStatus.SERVED);
            case RECALL ->
                standing(
                        cooked && (from == null || from == status),
                        item.recalled() || (from != null && (cooked || atStation)));
            case FIRE -> standing(status == ItemStatus.HELD, atStation || cooked);
            case VOID, CANCEL -> standing(status != ItemStatus.VOIDED, true);
            case ACKNOWLEDGE -> standing(!item.alerts().isEmpty(), true);
            case RUSH -> standing(status != ItemStatus.VOIDED && status != ItemStatus.SERVED, false);
        };
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static Standing standing(boolean due, boolean taken) {
        if (due) {
            return Standing.DUE;
        }
        return taken ? Standing.TAKEN : Standing.IMPOSSIBLE;
    }
}
