package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import proofplay.db.EmbeddedDatabase;
import proofplay.testing.Calls;
import proofplay.testing.Samples;

/**
 * nginx on the files in {@code deploy/nginx}, where each service has one name that resolves to both of {@link #REPLICAS}. Only ports are replaced. An nginx
 * before 1.27.3, such as Debian 12's, cannot look names up while it runs, so there the word {@code resolve} goes too, and it looks them up at its start.
 */
final class Nginx implements AutoCloseable {
    static final List<String> SERVICES = List.of("level-service", "verifier-service", "web-ui");
    static final List<String> REPLICAS = List.of("127.0.0.2", "127.0.0.3");

    final Process process;

    private final Map<String, Integer> ports = new ConcurrentHashMap<>();
    private final DatagramSocket resolver = new DatagramSocket(0, InetAddress.getLoopbackAddress());

    Nginx(Path home) throws IOException {
        Needs.LINUX.orSkip();
        Thread.ofPlatform().daemon().start(this::answerLookUps);
        ProcessBuilder command = new ProcessBuilder(
                        "sh", "-c", "PATH=$PATH:/usr/sbin exec nginx -p . -e nginx.log -c nginx.conf")
                .directory(home.toFile())
                .inheritIO();
        String upstreams = Files.readString(Samples.ROOT.resolve("deploy/nginx/upstreams.conf"))
                .replace("127.0.0.11", "127.0.0.1:" + resolver.getLocalPort());
        for (String service : SERVICES) {
            upstreams = upstreams.replace(service + ":8080", service + ":" + replicaPort(service));
            Files.writeString(home.resolve(service + ".conf"), "listen 127.0.0.1:" + port(service) + ";");
        }
        if (!resolvesWhileRunning()) {
            upstreams = upstreams.replaceAll(" resolve\\b", "");
            Path hosts = Files.write(
                    home.resolve("hosts"),
                    SERVICES.stream()
                            .flatMap(name -> REPLICAS.stream().map(address -> address + " " + name))
                            .toList());
            command.environment()
                    .putAll(Map.of("LD_PRELOAD", "libnss_wrapper.so", "NSS_WRAPPER_HOSTS", hosts.toString()));
        }
        Files.writeString(home.resolve("upstreams.conf"), upstreams);
        Files.writeString(home.resolve("public.conf"), "listen 127.0.0.1:" + port("site") + ";" + tls(home));
        Files.copy(Samples.ROOT.resolve("deploy/nginx/proofplay.conf"), home.resolve("proofplay.conf"));
        String temporary = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(kind -> kind + "_temp_path " + home.resolve(kind) + ";")
                .collect(Collectors.joining());
        Files.writeString(
                home.resolve("nginx.conf"),
                "daemon off; master_process off; pid nginx.pid; events {} http { access_log off; " + temporary
                        + " include proofplay.conf; }");
        process = command.start();
    }

    /** Where nginx listens for a service, or as "site" or "tls" for the public. */
    int port(String name) {
        return ports.computeIfAbsent(name, key -> {
            try {
                return EmbeddedDatabase.freePort();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    int replicaPort(String service) {
        return port("replicas of " + service);
    }

    /** 0 if nothing answers. */
    static int status(String url) {
        try {
            return Calls.raw("GET", url, "").statusCode();
        } catch (CompletionException notYet) {
            return 0;
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
        resolver.close();
    }

    private static boolean resolvesWhileRunning() {
        String said = Platform.run(new ProcessBuilder("sh", "-c", "PATH=$PATH:/usr/sbin nginx -v"), "")
                .err();
        return Runtime.Version.parse(said.replaceAll("(?s).*/([\\d.]+?)(\\.0)*\\s.*", "$1"))
                        .compareTo(Runtime.Version.parse("1.27.3"))
                >= 0;
    }

    /** Answers every question with both replicas, as Docker's resolver does for a service. */
    private void answerLookUps() {
        try {
            while (true) {
                DatagramPacket question = new DatagramPacket(new byte[512], 512);
                resolver.receive(question);
                ByteBuffer answer = ByteBuffer.wrap(question.getData())
                        .putShort(2, (short) 0x8180)
                        .putShort(6, (short) REPLICAS.size())
                        .position(question.getLength());
                for (String replica : REPLICAS) {
                    // The name that was asked for, type A, class IN, five seconds, four bytes.
                    answer.put(HexFormat.of().parseHex("c00c00010001000000050004"))
                            .put(InetAddress.getByName(replica).getAddress());
                }
                resolver.send(new DatagramPacket(answer.array(), answer.position(), question.getSocketAddress()));
            }
        } catch (IOException e) {
            assertThat(resolver.isClosed()).as(e.toString()).isTrue();
        }
    }

    private String tls(Path home) {
        String request =
                "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout key.pem -out cert.pem";
        Platform.Result made = Platform.run(new ProcessBuilder("sh", "-c", request).directory(home.toFile()), "");
        assertThat(made.exit()).as(made.err()).isZero();
        return "listen 127.0.0.1:" + port("tls") + " ssl; ssl_certificate cert.pem; ssl_certificate_key key.pem;";
    }
}
