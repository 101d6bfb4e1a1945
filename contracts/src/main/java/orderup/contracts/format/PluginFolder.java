package orderup.contracts.format;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The plugin jars in a folder. They share one class loader, so a plugin's libraries can be put in the same folder. */
final class PluginFolder {
    private final List<Path> jars;
    private final ClassLoader classes;

    PluginFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new IOException("The plugin folder " + folder + " is not a folder.");
        }
        try (Stream<Path> files = Files.list(folder)) {
            jars = files.filter(PluginFolder::isJar).sorted().toList();
        } catch (IOException e) {
            throw new IOException("The plugin folder " + folder + " cannot be read.", e);
        }
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars) {
            urls.add(jar.toUri().toURL());
        }
        classes = new URLClassLoader(urls.toArray(URL[]::new), Format.class.getClassLoader());
    }

    /** Ignores hidden files, because macOS leaves one beside each file that it copies. */
    private static boolean isJar(Path file) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".jar") && !name.startsWith(".");
    }

    List<Path> jars() {
        return jars;
    }

    /** The formats that this one jar declares. */
    List<Format> formatsIn(Path jar) throws IOException {
        new JarFile(jar.toFile()).close(); // Fails on a broken jar, which a class loader would ignore.
        try (var declarations = new URLClassLoader(new URL[] {jar.toUri().toURL()}, classes) {
            @Override
            public Enumeration<URL> getResources(String name) throws IOException {
                return findResources(name);
            }
        }) {
            return ServiceLoader.load(Format.class, declarations).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();
        } catch (ServiceConfigurationError e) {
            throw new IOException(e.getMessage() + (e.getCause() == null ? "" : " (" + e.getCause() + ")"), e);
        }
    }
}
