package orderup.staff.people;

import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import orderup.staff.Line;
import org.jspecify.annotations.Nullable;

/** What is known of a person, apart from their rights. Text is trimmed, and empty text is null. */
public record Profile(
        @Line @Pattern(regexp = NAME, message = "{objection.name}")
        String firstName,

        @Line @Pattern(regexp = NAME, message = "{objection.name}")
        String lastName,

        @Line @Nullable String position,

        @Min(value = 1, message = "{objection.age}") @Max(value = 120, message = "{objection.age}") @Nullable
        Integer age,

        @NotBlank(groups = Complete.class, message = REQUIRED)
        @Line
        @Email(regexp = ".+@.+\\..+", message = "{objection.email}")
        @Nullable
        String email,

        @NotBlank(groups = Complete.class, message = REQUIRED) @Line @Nullable
        String phone,

        @NotBlank(groups = Complete.class, message = REQUIRED) @Line @Nullable
        String address,

        @NotBlank(groups = Complete.class, message = REQUIRED) @Line @Nullable
        String city,

        @Line @Nullable String state,
        @Line @Nullable String postcode) {

    static final String REQUIRED = "{objection.required}";

    /** A name is anything with a letter in it, in any script. */
    private static final String NAME = "(?s)\\P{L}*+\\p{L}.*";

    /** The constraints that hold only for somebody who registers. */
    interface Complete {}

    public Profile {
        firstName = Objects.requireNonNullElse(tidy(firstName), "");
        lastName = Objects.requireNonNullElse(tidy(lastName), "");
        position = tidy(position);
        email = tidy(email);
        phone = tidy(phone);
        address = tidy(address);
        city = tidy(city);
        state = tidy(state);
        postcode = tidy(postcode);
    }

    public static Profile named(String firstName, String lastName) {
        return new Profile(firstName, lastName, null, null, null, null, null, null, null, null);
    }

    public String name() {
        return (firstName + " " + lastName).strip();
    }

    private static @Nullable String tidy(@Nullable String text) {
        String tidy = text == null
                ? ""
                : Normalizer.normalize(text, Normalizer.Form.NFC)
                        .replaceAll("\\h+", " ")
                        .strip();
        return tidy.isEmpty() ? null : tidy;
    }

    /** Text as it is searched: without letter case or accents, whatever the database's locale. */
    public static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("[\\u0300-\\u036f]", "")
                .replace('’', '\'')
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT)
                .replace('ς', 'σ')
                .strip();
    }
}
