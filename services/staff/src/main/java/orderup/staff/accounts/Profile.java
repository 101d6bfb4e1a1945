package orderup.staff.accounts;

import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import orderup.staff.requests.SingleLine;
import org.jspecify.annotations.Nullable;

/** A person's name and contact details. Text is trimmed, and an optional field that is empty becomes null. */
public record Profile(
        @SingleLine @Pattern(regexp = NAME, message = "{staff.refusal.name}")
        String firstName,

        @SingleLine @Pattern(regexp = NAME, message = "{staff.refusal.name}")
        String lastName,

        @SingleLine @Nullable String position,

        @Min(value = 1, message = "{staff.refusal.age}") @Max(value = 120, message = "{staff.refusal.age}") @Nullable
        Integer age,

        @NotBlank(groups = RequiredToRegister.class, message = REQUIRED)
        @SingleLine
        @Email(regexp = ".+@.+\\..+", message = "{staff.refusal.email}")
        @Nullable
        String email,

        @NotBlank(groups = RequiredToRegister.class, message = REQUIRED) @SingleLine @Nullable
        String phone,

        @NotBlank(groups = RequiredToRegister.class, message = REQUIRED) @SingleLine @Nullable
        String address,

        @NotBlank(groups = RequiredToRegister.class, message = REQUIRED) @SingleLine @Nullable
        String city,

        @SingleLine @Nullable String state,
        @SingleLine @Nullable String postcode) {

    static final String REQUIRED = "{staff.refusal.required}";

    /** A name is anything with a letter in it, in any script. */
    private static final String NAME = "(?s)\\P{L}*+\\p{L}.*";

    /** The validation group for the fields that are required only from people who register themselves. */
    interface RequiredToRegister {}

    public Profile {
        firstName = Objects.requireNonNullElse(normalize(firstName), "");
        lastName = Objects.requireNonNullElse(normalize(lastName), "");
        position = normalize(position);
        email = normalize(email);
        phone = normalize(phone);
        address = normalize(address);
        city = normalize(city);
        state = normalize(state);
        postcode = normalize(postcode);
    }

    public static Profile named(String firstName, String lastName) {
        return new Profile(firstName, lastName, null, null, null, null, null, null, null, null);
    }

    public String name() {
        return (firstName + " " + lastName).strip();
    }

    private static @Nullable String normalize(@Nullable String text) {
        String normalized = text == null
                ? ""
                : Normalizer.normalize(text, Normalizer.Form.NFC)
                        .replaceAll("\\h+", " ")
                        .strip();
        return normalized.isEmpty() ? null : normalized;
    }

    /**
     * Returns text in the form used for searching, without letter case or accents. This is done in Java so that the
     * result does not depend on the database's locale.
     */
    public static String searchKey(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("[\\u0300-\\u036f]", "")
                .replace('’', '\'')
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT)
                .replace('ς', 'σ')
                .strip();
    }
}
