package orderup.kitchen.imports.orderfile;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A dish on the menu. It supplies the name when a file gives only an id, and the price when a file has none. */
public record KnownDish(String id, String name, @Nullable BigDecimal price) {}
