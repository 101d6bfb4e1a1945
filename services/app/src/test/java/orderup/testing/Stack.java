package orderup.testing;

import java.nio.file.Path;
import orderup.app.DataFolder;
import orderup.app.up.Installation;
import orderup.app.up.UpOptions;

/** All the services in the tests' own JVM, started once on {@link Servers}. Each test opens its own restaurant. */
public record Stack(Installation installation, DataFolder.Local local, Path data) {
    /** A start that fails is not tried again for each test. */
    private static final class Once {
        static final Stack STACK = start();
    }

    public static Stack get() {
        return Once.STACK;
    }

    private static Stack start() {
        Servers servers = Servers.get();
        Path data = Scratch.folder();
        var installation = new Installation(UpOptions.of(
                "--data", data.toString(), "--port", "0", "--kafka", servers.kafka(), "--db", servers.jdbcUrl()));
        Scratch.closeAtExit(installation);
        try {
            return new Stack(installation, installation.start(), data);
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    public static Http admin() {
        return new Http(get().local.url(), get().local.token());
    }

    public static Till newRestaurant() {
        return Till.open(admin());
    }

    public static <T> T bean(Class<T> type) {
        return get().installation.context().getBean(type);
    }
}
