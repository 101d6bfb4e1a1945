package orderup.contracts.format;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;

/** The formats that this process can read and write. */
public final class Formats {
    private final Map<String, Format> byName = new TreeMap<>();

    private Formats(Iterable<Format> formats) {
        formats.forEach(format -> byName.put(format.name(), format));
    }

    /** The formats on the class path. */
    public static Formats builtIn() {
        return new Formats(ServiceLoader.load(Format.class, Format.class.getClassLoader()));
    }

    /**
     * The format that the operator calls by this name.
     *
     * @throws IllegalArgumentException with the known names, if there is none
     */
    public Format named(String name) {
        Format format = byName.get(name.toLowerCase(Locale.ROOT));
        if (format == null) {
            throw new IllegalArgumentException("There is no format called '" + name + "'. The known ones are "
                    + String.join(", ", byName.keySet()) + ".");
        }
        return format;
    }

    /** The format that reads this content type, whatever its letter case and parameters. */
    public Format reading(String contentType) throws IOException {
        String mediaType = contentType.split(";", 2)[0].strip();
        for (Format format : byName.values()) {
            if (format.contentType().equalsIgnoreCase(mediaType)) {
                return format;
            }
        }
        throw new IOException("No installed format reads the content type '" + contentType + "'.");
    }
}
