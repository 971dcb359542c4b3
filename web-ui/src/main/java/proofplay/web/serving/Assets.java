package proofplay.web.serving;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import proofplay.web.edge.StaticFile;

/** The site's style sheets as one file, and its scripts as another, so that a first paint waits for one request. */
@RestController
class Assets {
    private final StaticFile styles = joined(
            "text/css",
            Stream.concat(
                    Stream.of("theme", "layout", "levels", "play")
                            .map(name -> "META-INF/resources/styles/" + name + ".css"),
                    Stream.of("player/player.css")));

    /** In the order in which they hear a click. */
    private final StaticFile scripts = joined(
            "text/javascript",
            Stream.concat(
                    Stream.of("member", "place", "fetching", "controls", "progress", "unsent", "handover", "navigation")
                            .map(name -> "scripts/" + name + ".js"),
                    Stream.of("player/element.js")));

    String styles() {
        return "/site.css?v=" + styles.hash();
    }

    String scripts() {
        return "/site.js?v=" + scripts.hash();
    }

    @GetMapping("/site.css")
    ResponseEntity<byte[]> css(HttpServletRequest request) {
        return styles.answer(request);
    }

    @GetMapping("/site.js")
    ResponseEntity<byte[]> js(HttpServletRequest request) {
        return scripts.answer(request);
    }

    private static StaticFile joined(String type, Stream<String> files) {
        return new StaticFile(
                type + ";charset=UTF-8",
                files.map(StaticFile::text).collect(Collectors.joining("\n")).getBytes(UTF_8));
    }
}
