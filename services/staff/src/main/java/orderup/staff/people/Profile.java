package orderup.staff.people;

import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What is known of a person, apart from their rights. Text is trimmed, and empty text is null. */
public record Profile(
        String firstName,
        String lastName,
        @Nullable String position,
        @Nullable Integer age,
        @Nullable String email,
        @Nullable String phone,
        @Nullable String address,
        @Nullable String city,
        @Nullable String state,
        @Nullable String postcode) {

    public static Profile named(String firstName, String lastName) {
        return new Profile(firstName, lastName, null, null, null, null, null, null, null, null);
    }

    public String name() {
        return (firstName + " " + lastName).strip();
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
