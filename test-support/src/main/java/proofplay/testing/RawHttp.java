package proofplay.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Requests byte for byte, for the ones that the JDK's client refuses to send. */
public final class RawHttp {
    public static final String MULTIPART = "multipart/form-data; boundary=cut";

    private RawHttp() {}

    /** {@code head} is the status line and the headers. */
    public record Answer(int status, String head, String body) {
        @Override
        public String toString() {
            return "%d %.200s".formatted(status, body);
        }
    }

    /** Each header is a whole line, and replaces an earlier one of its name. Empty ones are left out. */
    public static Answer send(String site, String method, String address, byte[] body, String... headers) {
        URI server = URI.create(site);
        Map<String, String> lines = new LinkedHashMap<>();
        Stream.concat(Stream.of("Host: " + server.getAuthority(), "Content-Length: " + body.length), Stream.of(headers))
                .filter(line -> !line.isEmpty())
                .forEach(line -> lines.put(line.substring(0, line.indexOf(':')), line));
        try (Socket socket = new Socket(server.getHost(), server.getPort())) {
            socket.setSoTimeout((int) Samples.PATIENCE.toMillis());
            // Version 1.0, so that the answer is not in chunks, and ends with the connection.
            String head = method + " " + address + " HTTP/1.0\r\n" + String.join("\r\n", lines.values()) + "\r\n\r\n";
            socket.getOutputStream().write((head + new String(body, ISO_8859_1)).getBytes(ISO_8859_1));
            String[] answer = new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
            return new Answer(Integer.parseInt(answer[0].substring(9, 12)), answer[0], answer[1]);
        } catch (IOException e) {
            throw new UncheckedIOException(method + " " + address, e);
        }
    }

    public static Answer upload(Site site, String token, String address, Map<String, byte[]> files) {
        return send(
                site.url(),
                "POST",
                address,
                parts(files),
                "Authorization: Bearer " + token,
                "Content-Type: " + MULTIPART);
    }

    /** A body of the type {@link #MULTIPART}. */
    public static byte[] parts(Map<String, byte[]> files) {
        StringBuilder body = new StringBuilder();
        files.forEach((name, content) ->
                body.append("--cut\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"f\"\r\n\r\n%s\r\n"
                        .formatted(name, new String(content, ISO_8859_1))));
        return body.append("--cut--\r\n").toString().getBytes(ISO_8859_1);
    }
}
