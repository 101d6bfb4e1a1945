package orderup.kitchen.orders;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.List;
import orderup.contracts.OrderEvent.OrderPlaced;
import orderup.contracts.Restaurant;
import orderup.kitchen.menu.Limits;
import orderup.runtime.validation.Text;
import org.jspecify.annotations.Nullable;

/** A request to place an order. */
record NewOrder(
        @Text(Limits.NAME) @Nullable String reference,
        @Text(Limits.LABEL) @Nullable String table,
        @Text(Limits.NAME) @Nullable String guest,
        @Text(Limits.LABEL) @Nullable String diningOption,
        @Text(Limits.NOTE) @Nullable String note,
        @NotEmpty @Size(max = Limits.LINES) List<@NotNull @Valid NewItem> items,
        boolean force) {

    OrderPlaced place(Offer offer, String orderId, int number, String by, Instant at) {
        Restaurant restaurant = offer.restaurant();
        return new OrderPlaced(
                restaurant.id(),
                orderId,
                number,
                1,
                at,
                restaurant.businessDayAt(at),
                restaurant.currency(),
                reference,
                table,
                guest,
                diningOption,
                note,
                NewItem.all(items, offer, false, at),
                by);
    }
}
