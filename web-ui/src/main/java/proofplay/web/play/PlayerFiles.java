package proofplay.web.play;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.util.DigestUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RestController;

/** Serves the files of browser-player, which are the same for everyone. */
@RestController
class PlayerFiles {
    static final String HTML = "text/html;charset=UTF-8";

    private static final String SCRIPT = "text/javascript;charset=UTF-8";
    private static final Map<String, String> TYPES = Map.of(
            "player.js", SCRIPT,
            "element.js", SCRIPT,
            "worker.js", SCRIPT,
            "player.css", "text/css;charset=UTF-8",
            "page.html", HTML,
            "shelf.html", HTML,
            "app.webmanifest", "application/manifest+json");
    private static final Pattern GZIP = Pattern.compile("gzip(,|$)");
    private static final Map<String, Integer> ICONS = Map.of("icon-192.png", 192, "icon-512.png", 512);

    private final Map<Wish, ResponseEntity<byte[]>> answers = new ConcurrentHashMap<>();

    private record Wish(String name, boolean gzipped) {}

    static String page() {
        return new String(read("page.html"), UTF_8);
    }

    /** So that the first visitor after a start waits no longer than the rest. */
    @EventListener(ApplicationStartedEvent.class)
    void prepare() {
        Stream.concat(TYPES.keySet().stream(), ICONS.keySet().stream()).forEach(name -> file(name, "gzip"));
    }

    @GetMapping("/play")
    ResponseEntity<byte[]> shelf() {
        return file("shelf.html", "");
    }

    @GetMapping("/player/{name:.+\\..+}")
    ResponseEntity<byte[]> file(
            @PathVariable String name,
            @RequestHeader(name = HttpHeaders.ACCEPT_ENCODING, defaultValue = "") String encodings) {
        boolean text = TYPES.containsKey(name);
        if (!text && !ICONS.containsKey(name)) {
            return ResponseEntity.notFound().build();
        }
        boolean gzipped = text && GZIP.matcher(encodings).find();
        return answers.computeIfAbsent(new Wish(name, gzipped), PlayerFiles::answer);
    }

    /** A file is compressed here, once, and not by the server for each visitor. The tag is weak, since both forms share it. */
    private static ResponseEntity<byte[]> answer(Wish wish) {
        Integer side = ICONS.get(wish.name());
        byte[] content = side == null ? read(wish.name()) : AppIcon.png(side);
        ResponseEntity.BodyBuilder answer = ResponseEntity.ok()
                .header(HttpHeaders.CONTENT_TYPE, TYPES.getOrDefault(wish.name(), "image/png"))
                .header("Service-Worker-Allowed", "/")
                .varyBy(HttpHeaders.ACCEPT_ENCODING)
                .cacheControl(CacheControl.noCache())
                .eTag("W/\"" + DigestUtils.md5DigestAsHex(content) + "\"");
        return wish.gzipped()
                ? answer.header(HttpHeaders.CONTENT_ENCODING, "gzip").body(gzip(content))
                : answer.body(content);
    }

    private static byte[] gzip(byte[] content) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    private static byte[] read(String name) {
        try {
            return new ClassPathResource("player/" + name).getContentAsByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
