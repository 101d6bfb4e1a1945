package orderup.kitchen.imports;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import orderup.spreadsheets.LooseNames;
import orderup.spreadsheets.SpooledFile;
import orderup.web.problems.HttpRefusal;
import org.jspecify.annotations.Nullable;

/** The query of a request whose body is a file. A misspelt {@code dryRun} that was ignored would store the file. */
final class UploadQuery {
    private static final int LONGEST = 300;

    private final Map<String, List<String>> values = new HashMap<>();

    /** Names may be spelt as their flags are: {@code dry-run} is {@code dryRun}. */
    UploadQuery(HttpServletRequest request, String... known) {
        request.getParameterMap().forEach((given, texts) -> {
            String name = Stream.of(known)
                    .filter(candidate -> LooseNames.key(candidate).equals(LooseNames.key(given)))
                    .findFirst()
                    .orElseThrow(() -> HttpRefusal.invalid(
                            given, "is not known here. The options are " + String.join(", ", known)));
            if (Stream.of(texts).anyMatch(text -> text.length() > LONGEST)) {
                throw HttpRefusal.invalid(name, "must be at most " + LONGEST + " characters");
            }
            values.computeIfAbsent(name, absent -> new ArrayList<>()).addAll(List.of(texts));
        });
    }

    List<String> all(String name) {
        return values.getOrDefault(name, List.of()).stream()
                .filter(text -> !text.isBlank())
                .toList();
    }

    @Nullable
    String one(String name) {
        return all(name).stream().findFirst().orElse(null);
    }

    boolean flag(String name) {
        return switch (Objects.requireNonNullElse(one(name), "").toLowerCase(Locale.ROOT)) {
            case "" -> values.containsKey(name);
            case "true", "1", "yes" -> true;
            case "false", "0", "no" -> false;
            default -> throw HttpRefusal.invalid(name, "must be true or false");
        };
    }

    /** The body, which must be the file itself. */
    static SpooledFile file(HttpServletRequest request) throws IOException {
        if (String.valueOf(request.getContentType()).startsWith("multipart/")) {
            throw new HttpRefusal(415, null, "Send the file itself as the body, as with curl --data-binary @FILE.");
        }
        return SpooledFile.of(request.getInputStream());
    }
}
