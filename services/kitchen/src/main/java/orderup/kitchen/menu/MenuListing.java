package orderup.kitchen.menu;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A menu item as it stands now.
 *
 * @param left how many are left: null if nobody counts, and 0 if it is 86'd
 * @param photo changes with the photo, and is null without one
 */
@Schema(name = "Listing")
record MenuListing(
        @JsonUnwrapped MenuItem item,
        @Nullable BigDecimal left,
        @Nullable String photo) {}
