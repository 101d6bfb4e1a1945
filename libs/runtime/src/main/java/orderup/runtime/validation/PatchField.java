package orderup.runtime.validation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a field of a PATCH request, where a missing field and a null field mean different things. */
public final class PatchField {
    private PatchField() {}

    /**
     * Returns the present value if the field was missing, null if it was null, and otherwise the value that was sent.
     */
    @SuppressWarnings("NullableOptional") // This is how Jackson tells the three cases apart.
    public static <T> @Nullable T of(@Nullable Optional<T> field, @Nullable T present) {
        return field == null ? present : field.orElse(null);
    }
}
