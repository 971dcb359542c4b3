package proofplay.web.play;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.util.DigestUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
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
    private static final Map<String, Integer> ICONS = Map.of("icon-192.png", 192, "icon-512.png", 512);

    private final Map<String, ResponseEntity<byte[]>> answers = new HashMap<>();

    static String page() {
        return new String(read("page.html"), UTF_8);
    }

    @GetMapping("/play")
    ResponseEntity<byte[]> shelf() {
        return file("shelf.html");
    }

    @GetMapping("/player/{name:.+\\..+}")
    synchronized ResponseEntity<byte[]> file(@PathVariable String name) {
        Integer side = ICONS.get(name);
        String type = TYPES.get(name);
        if (side != null) {
            return answers.computeIfAbsent(name, icon -> answer("image/png", AppIcon.png(side)));
        }
        return type == null
                ? ResponseEntity.notFound().build()
                : answers.computeIfAbsent(name, file -> answer(type, read(file)));
    }

    /** The tag is weak, since the server compresses nothing that has a strong one. */
    private static ResponseEntity<byte[]> answer(String type, byte[] content) {
        return ResponseEntity.ok()
                .header(HttpHeaders.CONTENT_TYPE, type)
                .header("Service-Worker-Allowed", "/")
                .cacheControl(CacheControl.noCache())
                .eTag("W/\"" + DigestUtils.md5DigestAsHex(content) + "\"")
                .body(content);
    }

    private static byte[] read(String name) {
        try {
            return new ClassPathResource("player/" + name).getContentAsByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
