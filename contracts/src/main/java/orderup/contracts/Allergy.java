package orderup.contracts;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the guest in one seat must not eat.
 *
 * @param seat null for everyone at the table
 */
public record Allergy(@Nullable Integer seat, List<String> allergens) implements Serializable {}
