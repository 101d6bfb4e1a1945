package orderup.web.requests;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Objects;
import orderup.runtime.Digests;
import org.jspecify.annotations.Nullable;

/** A request whose whole body has arrived: in memory, or in a temporary file if it is large. */
public final class BufferedRequest extends HttpServletRequestWrapper implements AutoCloseable {
    private static final int MAX_BYTES_IN_MEMORY = 1 << 20;

    private final MessageDigest digest = Digests.sha256();
    private InputStream body = InputStream.nullInputStream();
    private @Nullable Path file;
    private long unreadBytes;

    BufferedRequest(HttpServletRequest request) {
        super(request);
    }

    /** Reads the body. Returns false if it is longer than the limit. */
    boolean receive(long limit) throws IOException {
        if (getContentLengthLong() > limit) {
            return false;
        }
        digest.update((Objects.toString(getQueryString(), "") + "\n").getBytes(UTF_8));
        InputStream in = new DigestInputStream(getRequest().getInputStream(), digest);
        byte[] chunk = in.readNBytes(MAX_BYTES_IN_MEMORY + 1);
        unreadBytes = chunk.length;
        if (unreadBytes <= MAX_BYTES_IN_MEMORY) {
            body = new ByteArrayInputStream(chunk);
        } else if (unreadBytes <= limit) {
            file = Files.createTempFile("orderup-upload", null);
            try (OutputStream out = Files.newOutputStream(file)) {
                while (chunk.length > 0 && unreadBytes <= limit) {
                    out.write(chunk);
                    chunk = in.readNBytes(MAX_BYTES_IN_MEMORY);
                    unreadBytes += chunk.length;
                }
            }
            body = new BufferedInputStream(Files.newInputStream(file));
        }
        return unreadBytes <= limit;
    }

    /** A hash of the query and the body. Call it only once, because the call resets the digest. */
    public byte[] fingerprint() {
        return digest.digest();
    }

    @Override
    public ServletInputStream getInputStream() {
        return new ServletInputStream() {
            @Override
            public int read() throws IOException {
                int next = body.read();
                unreadBytes -= next < 0 ? 0 : 1;
                return next;
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = body.read(into, offset, length);
                unreadBytes -= Math.max(0, count);
                return count;
            }

            @Override
            public boolean isFinished() {
                return unreadBytes == 0;
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setReadListener(ReadListener listener) {
                throw new UnsupportedOperationException("The body has already arrived.");
            }
        };
    }

    @Override
    public void close() throws IOException {
        body.close();
        if (file != null) {
            Files.deleteIfExists(file);
        }
    }
}
