package orderup.staff.roster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import orderup.contracts.format.Format;
import orderup.contracts.format.Formats;
import orderup.staff.Objection;
import orderup.staff.Objections;
import orderup.staff.people.Staff;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads a roster: in a format's own layout, or as a table that somebody saved from a spreadsheet. */
@Component
class RosterFiles {
    private static final Set<String> TABLES = Set.of("csv", "tsv", "txt", "xlsx");

    private final Formats formats;
    private final Objections objections;

    RosterFiles(Formats formats, Objections objections) {
        this.formats = formats;
        this.objections = objections;
    }

    /** An entry, and its row in a table or its place among a file's records. */
    record Numbered(int row, RosterEntry entry) {}

    Format named(String name) {
        try {
            return formats.named(name);
        } catch (IllegalArgumentException e) {
            throw objections.toField("format", "one-of", String.join(", ", names()));
        }
    }

    List<String> names() {
        return formats.all().stream().map(Format::name).toList();
    }

    /** Without a format, the file's name decides, and failing that its content. */
    List<Numbered> read(Path file, @Nullable String format, String fileName, @Nullable String encoding)
            throws IOException {
        String extension = fileName.substring(fileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        String chosen = format != null ? format.toLowerCase(Locale.ROOT) : extension;
        if (TABLES.contains(chosen)) {
            return table(file, encoding);
        } else if (format != null || names().contains(chosen)) {
            return records(file, named(chosen));
        }
        Optional<Format> text = textFormat(file);
        if (text.isPresent()) {
            return records(file, text.get());
        }
        return formats.all().stream()
                .filter(candidate -> !TABLES.contains(candidate.name()))
                .flatMap(candidate -> attempt(file, candidate).stream())
                .findFirst()
                .orElseGet(() -> table(file, encoding));
    }

    private Optional<Format> textFormat(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String head = new String(in.readNBytes(256), UTF_8).replace("\uFEFF", "");
            if (head.matches("(?s)\\s*\\[\\s*[{\\]].*")) {
                return Optional.of(named("json"));
            }
            return head.matches("(?s)\\s*<(\\?xml|records).*") ? Optional.of(named("xml")) : Optional.empty();
        }
    }

    private Optional<List<Numbered>> attempt(Path file, Format format) {
        try {
            return Optional.of(records(file, format)).filter(entries -> !entries.isEmpty());
        } catch (Objection notThisFormat) {
            return Optional.empty();
        }
    }

    private List<Numbered> records(Path file, Format format) {
        List<Numbered> entries = new ArrayList<>();
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            formats.reading(format.contentType())
                    .read(in, RosterEntry.class, entry -> add(new Numbered(entries.size() + 1, entry), entries));
        } catch (IOException e) {
            throw objections.toRequest(400, "unreadable", format.name(), String.valueOf(e.getMessage()));
        }
        return entries;
    }

    private List<Numbered> table(Path file, @Nullable String encoding) {
        List<Numbered> entries = new ArrayList<>();
        new RosterTable(file, encoding, objections).forEach(numbered -> add(numbered, entries));
        return entries;
    }

    private void add(Numbered entry, List<Numbered> entries) {
        if (entries.size() == Staff.MOST) {
            throw objections.toRequest(413, "too-many", Staff.MOST);
        }
        entries.add(entry);
    }
}
