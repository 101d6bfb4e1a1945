package orderup.runtime.validation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a field of a PATCH, where being left out and being null mean different things. */
public final class PatchField {
    private PatchField() {}

    /** The present value if the field was left out, null if it was null, and otherwise what was sent. */
    @SuppressWarnings("NullableOptional") // Jackson's way of telling the three apart.
    public static <T> @Nullable T of(@Nullable Optional<T> field, @Nullable T present) {
        return field == null ? present : field.orElse(null);
    }
}
