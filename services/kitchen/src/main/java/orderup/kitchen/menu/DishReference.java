package orderup.kitchen.menu;

import org.jspecify.annotations.Nullable;

/** How a line names its dish: by its id on the menu, by its name, or both. */
public record DishReference(@Nullable String id, @Nullable String name) {}
