package orderup.bench.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;

/**
 * One HTTP connection on a plain socket. An HTTP client library would take too much processor time from what is
 * measured.
 */
final class RawHttpConnection implements AutoCloseable {
    private final Socket socket;
    private final InputStream in;
    private final String headers;

    RawHttpConnection(int port, String token) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(60_000);
        in = new BufferedInputStream(socket.getInputStream());
        headers = " HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nAuthorization: Bearer " + token;
    }

    /** Returns the body of the response, and fails unless its status is 2xx. */
    String post(String path, String json) throws IOException {
        return send("POST", path, json);
    }

    String send(String method, String path, String json) throws IOException {
        socket.getOutputStream()
                .write((method + " " + path + headers + "\r\nContent-Length: " + json.getBytes(UTF_8).length
                                + "\r\n\r\n" + json)
                        .getBytes(UTF_8));
        String status = readLine();
        int length = -1;
        for (String header = readLine(); !header.isEmpty(); header = readLine()) {
            if (header.startsWith("Content-Length: ")) {
                length = Integer.parseInt(header.substring("Content-Length: ".length()));
            }
        }
        String body = new String(length < 0 ? readChunkedBody() : in.readNBytes(length), UTF_8);
        if (!status.startsWith("HTTP/1.1 2")) {
            throw new IOException(path + " answered " + status + body);
        }
        return body;
    }

    private byte[] readChunkedBody() throws IOException {
        var body = new ByteArrayOutputStream();
        for (int size = -1; size != 0; readLine()) {
            size = Integer.parseInt(readLine(), 16);
            body.writeBytes(in.readNBytes(size));
        }
        return body.toByteArray();
    }

    private String readLine() throws IOException {
        var line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException();
            }
            line.append((char) next);
        }
        return line.substring(0, line.length() - 1);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
