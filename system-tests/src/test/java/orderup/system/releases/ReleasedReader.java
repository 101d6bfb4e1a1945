package orderup.system.releases;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import orderup.contracts.Envelope;
import orderup.contracts.format.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A consumer built on the contracts jar of a release, which it loads apart from today's classes. */
final class ReleasedReader implements AutoCloseable {
    private final URLClassLoader loader;
    private final Object formats;
    private final Object codec;
    private final Map<String, Object> orders = new HashMap<>();

    ReleasedReader(Release release) throws IOException, ReflectiveOperationException {
        URL jar = release.file("contracts.jar").toUri().toURL();
        loader = new URLClassLoader(new URL[] {jar}, new LibrariesOnly());
        formats =
                type("format.Formats").getMethod("load", Path.class, Set.class).invoke(null, null, Set.of("java"));
        codec = type("EventCodec").getConstructor(type("format.Formats")).newInstance(formats);
    }

    /** The names of the formats that the release knows. */
    List<String> formats() throws ReflectiveOperationException {
        List<String> names = new ArrayList<>();
        for (Object format : (List<?>) type("format.Formats").getMethod("all").invoke(formats)) {
            names.add((String) type("format.Format").getMethod("name").invoke(format));
        }
        return names;
    }

    /** Folds a record, or steps over it if its type is unknown. Returns the order as it then stands. */
    JsonNode read(Envelope record) throws ReflectiveOperationException {
        Object envelope = type("Envelope")
                .getConstructor(String.class, Map.class, byte[].class)
                .newInstance(record.key(), record.headers(), record.body());
        var event = (Optional<?>)
                type("EventCodec").getMethod("open", type("Envelope")).invoke(codec, envelope);
        Object before = orders.get(record.key());
        Object after = event.isPresent()
                ? type("Fold")
                        .getMethod("apply", type("Order"), type("OrderEvent"))
                        .invoke(null, before, event.get())
                : type("Fold").getMethod("stepOver", type("Order"), int.class).invoke(null, before, record.version());
        orders.put(record.key(), after);
        var mapper = (JsonMapper) type("format.Json").getField("MAPPER").get(null);
        return Json.MAPPER.readTree(mapper.writeValueAsString(after));
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }

    private Class<?> type(String name) throws ClassNotFoundException {
        return loader.loadClass("orderup.contracts." + name);
    }

    /** Lends the test's libraries, such as Jackson, and hides all of today's Order Up. */
    private static final class LibrariesOnly extends ClassLoader {
        LibrariesOnly() {
            super(ReleasedReader.class.getClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith("orderup.")) {
                throw new ClassNotFoundException(name);
            }
            return super.loadClass(name, resolve);
        }

        @Override
        public Enumeration<URL> getResources(String name) throws IOException {
            return name.contains("orderup") ? Collections.emptyEnumeration() : super.getResources(name);
        }
    }
}
