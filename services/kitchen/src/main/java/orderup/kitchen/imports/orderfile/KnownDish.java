package orderup.kitchen.imports.orderfile;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** As much of a menu's item as a file needs: to name what it gives by id, and to price what it gives no price. */
public record KnownDish(String id, String name, @Nullable BigDecimal price) {}
