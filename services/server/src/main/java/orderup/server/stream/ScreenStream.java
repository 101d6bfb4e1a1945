package orderup.server.stream;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import orderup.web.access.Caller;

/** One open stream. No write blocks: what the network will not take yet waits here, so a stalled screen holds up nobody. */
public final class ScreenStream implements WriteListener, AsyncListener {
    /** A screen that is this far behind is dropped. It reconnects and starts from a snapshot. */
    private static final int MOST_BYTES_BEHIND = 4 << 20;

    private final String restaurant;
    private final Caller caller;
    private final AsyncContext stream;
    private final ServletOutputStream out;
    private final Queue<byte[]> queued = new ArrayDeque<>();
    private long queuedBytes;
    private boolean begun;
    private boolean unflushed;
    private volatile boolean closed;

    ScreenStream(String restaurant, Caller caller, AsyncContext stream) throws IOException {
        this.restaurant = restaurant;
        this.caller = caller;
        this.stream = stream;
        this.out = stream.getResponse().getOutputStream();
        stream.setTimeout(0);
        stream.addListener(this);
        out.setWriteListener(this);
    }

    public String restaurant() {
        return restaurant;
    }

    public Caller caller() {
        return caller;
    }

    boolean closed() {
        return closed;
    }

    synchronized void send(byte[] frame) {
        if (queuedBytes > MOST_BYTES_BEHIND) {
            close();
        } else if (!closed) {
            queued.add(frame);
            queuedBytes += frame.length;
            write();
        }
    }

    public synchronized void close() {
        if (!closed) {
            forget();
            try {
                stream.complete();
            } catch (IllegalStateException e) {
                // The container is already ending it.
            }
        }
    }

    /** The first call comes when the request's own thread is done with the response. */
    @Override
    public synchronized void onWritePossible() {
        begun = true;
        write();
    }

    private void write() {
        try {
            while (begun && !closed && (unflushed || !queued.isEmpty()) && out.isReady()) {
                byte[] frame = queued.poll();
                unflushed = frame != null;
                if (frame == null) {
                    out.flush();
                } else {
                    queuedBytes -= frame.length;
                    out.write(frame);
                }
            }
        } catch (IOException | IllegalStateException e) {
            forget(); // The other end has gone, and the container ends the request.
        }
    }

    /** It waits for a write that is under way, so that none reaches a response that Tomcat has used again. */
    private synchronized void forget() {
        closed = true;
        queued.clear();
    }

    @Override
    public void onError(Throwable error) {
        forget();
    }

    @Override
    public void onError(AsyncEvent event) {
        forget();
        event.getAsyncContext().complete();
    }

    /** Tomcat calls this under a lock that a failing write takes too, so it must not wait for ours. */
    @Override
    public void onComplete(AsyncEvent event) {
        closed = true;
    }

    @Override
    public void onTimeout(AsyncEvent event) {}

    @Override
    public void onStartAsync(AsyncEvent event) {}
}
