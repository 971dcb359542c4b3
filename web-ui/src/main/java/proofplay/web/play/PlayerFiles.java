package proofplay.web.play;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.Json;
import proofplay.api.text.Language;
import proofplay.web.edge.StaticFile;

/** Serves the files of browser-player, and the site's icons. */
@RestController
class PlayerFiles {
    static final String HTML = "text/html;charset=UTF-8";

    private static final String SCRIPT = "text/javascript;charset=UTF-8";

    private final Map<String, StaticFile> files = new HashMap<>();
    private final SiteFiles own;

    PlayerFiles(SiteFiles own) {
        this.own = own;
        Map.of("player.js", SCRIPT, "element.js", SCRIPT, "worker.js", SCRIPT, "player.css", "text/css;charset=UTF-8")
                .forEach((name, type) -> files.put(
                        name,
                        new StaticFile(type, StaticFile.text("player/" + name).getBytes(UTF_8))));
        Stream.of(Language.values())
                .forEach(language -> files.put(
                        "words-" + language.code() + ".json", new StaticFile("application/json", words(language))));
    }

    @GetMapping("/play")
    ResponseEntity<byte[]> shelf(HttpServletRequest request, HttpServletResponse response) {
        return file("shelf.html", request, response);
    }

    @GetMapping("/favicon.ico")
    ResponseEntity<byte[]> favicon(HttpServletRequest request) {
        return own.get("favicon.ico", request).answer(request);
    }

    @GetMapping("/player/{name:.+\\..+}")
    ResponseEntity<byte[]> file(@PathVariable String name, HttpServletRequest request, HttpServletResponse response) {
        StaticFile file = SiteFiles.NAMES.contains(name) ? own.get(name, request) : files.get(name);
        response.setHeader("Service-Worker-Allowed", "/");
        return file == null ? ResponseEntity.notFound().build() : file.answer(request);
    }

    /** {@code plurals} has the form of each count from 0 to 199. A larger one goes by its last two digits, as from 100 on. */
    private static byte[] words(Language language) {
        return Json.MAPPER.writeValueAsBytes(new TreeMap<>(Map.of(
                "messages", new TreeMap<>(language.messages(Language.Domain.SCREENS)),
                "plurals",
                        IntStream.range(0, 200)
                                .mapToObj(count -> String.valueOf(language.plural(count)))
                                .collect(Collectors.joining()),
                "languages",
                        Stream.of(Language.values())
                                .map(each -> new TreeMap<>(Map.of("code", each.code(), "name", each.ownName())))
                                .toList())));
    }
}
