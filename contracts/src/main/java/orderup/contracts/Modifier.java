package orderup.contracts;

import java.io.Serializable;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A change to a dish, such as "extra cheese". Its price is for one unit of the line. */
public record Modifier(String name, @Money @Nullable BigDecimal price) implements Serializable {}
