package orderup.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;

/** A TCP proxy on loopback, which can go silent like a network that has dropped, or cut its connections. */
public final class TcpProxy implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 200, InetAddress.getLoopbackAddress());
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private final int target;
    private volatile CountDownLatch flowing = new CountDownLatch(0);

    public TcpProxy(int target) throws IOException {
        this.target = target;
        inBackground(this::accept);
    }

    public int port() {
        return listener.getLocalPort();
    }

    /** Nothing passes, and nobody is told. */
    public void stall() {
        flowing = new CountDownLatch(1);
    }

    public void resume() {
        flowing.countDown();
    }

    public void cut() {
        sockets.forEach(this::drop);
    }

    private void accept() {
        while (!listener.isClosed()) {
            Socket near = null;
            try {
                near = listener.accept();
                join(near, new Socket(InetAddress.getLoopbackAddress(), target));
            } catch (IOException e) {
                drop(near);
            }
        }
    }

    private void join(Socket near, Socket far) throws IOException {
        for (Socket socket : List.of(near, far)) {
            socket.setTcpNoDelay(true);
            sockets.add(socket);
        }
        inBackground(() -> pump(near, far));
        inBackground(() -> pump(far, near));
    }

    private void pump(Socket from, Socket to) {
        byte[] buffer = new byte[32_768];
        try {
            for (int count = from.getInputStream().read(buffer);
                    count >= 0;
                    count = from.getInputStream().read(buffer)) {
                flowing.await();
                to.getOutputStream().write(buffer, 0, count);
            }
        } catch (IOException | InterruptedException e) {
            // One end has gone, so the other goes too.
        }
        drop(from);
        drop(to);
    }

    private void drop(@Nullable Socket socket) {
        if (socket != null && !socket.isClosed()) {
            sockets.remove(socket);
            try {
                socket.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private static void inBackground(Runnable work) {
        var thread = new Thread(work, "proxy");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        cut();
        resume();
    }
}
