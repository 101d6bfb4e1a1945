package orderup.embedded;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import orderup.runtime.CommandFailure;

/** TCP ports on this machine. */
public final class Ports {
    public static final String LOOPBACK = "127.0.0.1";

    private Ports() {}

    public static int free() {
        try {
            return bind(LOOPBACK, 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean isFree(int port) {
        try {
            return bind(LOOPBACK, port) == port;
        } catch (IOException e) {
            return false;
        }
    }

    /** Throws with advice for the user if the port cannot be bound. Call it before starting anything slow. */
    public static void requireFree(String address, int port, String flag) {
        try {
            bind(address, 0);
        } catch (IOException e) {
            throw new CommandFailure("This machine has no address " + address + "; choose another with --bind.", e);
        }
        try {
            bind(address, port);
        } catch (IOException | IllegalArgumentException e) {
            boolean taken = e instanceof BindException
                    && !String.valueOf(e.getMessage()).contains("Permission");
            throw new CommandFailure(
                    "Port " + port + (taken ? " is already in use; stop what uses it, or" : " is not allowed;")
                            + " choose another with " + flag + ".",
                    e);
        }
    }

    private static int bind(String address, int port) throws IOException {
        try (var socket = new ServerSocket()) {
            socket.setReuseAddress(true);
            socket.bind(new InetSocketAddress(address, port));
            return socket.getLocalPort();
        }
    }
}
