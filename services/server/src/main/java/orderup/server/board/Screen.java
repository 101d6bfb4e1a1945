package orderup.server.board;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.concurrent.Executor;
import orderup.platform.access.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter;

/** One open stream. Frames queue here and are written by another thread, so a stalled screen holds up nobody. */
final class Screen {
    /** A screen that is this far behind is dropped. It reconnects and starts from a snapshot. */
    private static final int MOST_BYTES_BEHIND = 4 << 20;

    private final String restaurant;
    private final Caller caller;
    private final ResponseBodyEmitter emitter;
    private final Executor writers;
    private ByteArrayOutputStream queued = new ByteArrayOutputStream();
    private boolean writing;
    private boolean closed;

    Screen(String restaurant, Caller caller, ResponseBodyEmitter emitter, Executor writers) {
        this.restaurant = restaurant;
        this.caller = caller;
        this.emitter = emitter;
        this.writers = writers;
        emitter.onCompletion(this::close);
        emitter.onError(error -> close());
    }

    String restaurant() {
        return restaurant;
    }

    Caller caller() {
        return caller;
    }

    synchronized boolean closed() {
        return closed;
    }

    synchronized void send(byte[] frame) {
        if (queued.size() > MOST_BYTES_BEHIND) {
            close();
        } else if (!closed) {
            queued.writeBytes(frame);
            wakeWriter();
        }
    }

    synchronized void close() {
        if (!closed) {
            closed = true;
            queued = new ByteArrayOutputStream();
            wakeWriter();
        }
    }

    private void wakeWriter() {
        if (!writing) {
            writing = true;
            writers.execute(this::write);
        }
    }

    private void write() {
        try {
            for (byte[] bytes = take(); bytes != null; bytes = take()) {
                if (bytes.length == 0) {
                    emitter.complete();
                    return;
                }
                emitter.send(bytes, MediaType.APPLICATION_OCTET_STREAM);
            }
        } catch (IOException | IllegalStateException e) {
            close(); // The other end has gone, and the container ends the request.
        }
    }

    /** What to write next: no bytes if the stream is to end, and null if the writer can rest. */
    private synchronized byte @Nullable [] take() {
        if (queued.size() == 0 && !closed) {
            writing = false;
            return null;
        }
        byte[] bytes = queued.toByteArray();
        queued = new ByteArrayOutputStream();
        return bytes;
    }
}
