package orderup.contracts;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Tells whether two spellings name the same dish. */
public final class DishNames {
    /** How the id of a special starts. A special gets a new id on each day that it is offered, so it goes by its name. */
    public static final String SPECIAL_ID_PREFIX = "special-";

    /** Accents, spaces, invisible characters and every kind of quote. The vowel signs of other scripts are kept. */
    private static final Pattern IGNORED =
            Pattern.compile("[\\u0300-\\u036F\\s\\p{Z}\\p{Cf}\\p{Pi}\\p{Pf}'\"`\\u02BC\\u201A\\u201E\\u2032]");

    private DishNames() {}

    /** The same text for names that differ only in letter case, accents, quotes, dashes' lengths or spacing. */
    public static String key(String name) {
        // Upper case comes first, so that the German sharp s matches a till's SS.
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
        return IGNORED.matcher(plain)
                .replaceAll("")
                .replace('\u2010', '-')
                .replace('\u2013', '-')
                .replace('\u2014', '-');
    }
}
