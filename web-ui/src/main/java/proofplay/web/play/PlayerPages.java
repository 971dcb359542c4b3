package proofplay.web.play;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import proofplay.api.Json;
import proofplay.api.client.ApiException;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.LevelSummary;
import proofplay.web.edge.Backend;
import proofplay.web.parts.Words;

/**
 * The two pages that hold only the player. Anyone may open them, and each has the status that level-service gives the level.
 * They are plain HTML, so that they start quickly and work offline.
 */
@RestController
class PlayerPages {
    private final Backend backend;

    PlayerPages(Backend backend) {
        this.backend = backend;
    }

    /** Loading the parser and the reader of levels takes a third of a second, which the first visitor is spared. */
    @EventListener(ApplicationStartedEvent.class)
    void prepare() {
        Jsoup.parse(PlayerFiles.page()).outerHtml();
        Json.MAPPER.readerFor(LevelSummary.class);
    }

    @GetMapping("/levels/{id}/play")
    ResponseEntity<String> play(@PathVariable String id, HttpServletRequest request) {
        return page(backend.clientFor(request), id, false, request);
    }

    @GetMapping("/levels/{id}/embed")
    ResponseEntity<String> embed(@PathVariable String id, HttpServletRequest request) {
        return page(backend.anonymous(request), id, true, request);
    }

    private static ResponseEntity<String> page(
            ProofplayClient api, String id, boolean embedded, HttpServletRequest request) {
        Document page = Jsoup.parse(PlayerFiles.page());
        if (embedded) {
            page.select("proofplay-player").attr("place", "embedded");
            page.select("link[rel=manifest]").remove();
        }
        int status = HttpStatus.OK.value();
        try {
            LevelSummary level = api.level(id);
            if (!level.id().equals(id)) {
                // The player keeps a level under its id, so each has one address, however the id was typed.
                String query = Objects.toString(request.getQueryString(), "");
                String path = "/levels/" + level.id() + (embedded ? "/embed" : "/play");
                return ResponseEntity.status(HttpStatus.FOUND)
                        .header(HttpHeaders.LOCATION, query.isEmpty() ? path : path + "?" + query)
                        .build();
            }
            describe(page, level, request);
        } catch (ApiException e) {
            status = e instanceof ApiException.Refused refused
                    ? refused.status()
                    : HttpStatus.SERVICE_UNAVAILABLE.value();
        }
        return ResponseEntity.status(status)
                .header(HttpHeaders.CONTENT_TYPE, PlayerFiles.HTML)
                .cacheControl(CacheControl.noStore())
                .body(page.outerHtml());
    }

    private static void describe(Document page, LevelSummary level, HttpServletRequest request) {
        page.title(Words.title(level.title()) + " · Proofplay");
        meta(page, "og:title", Words.title(level.title()));
        meta(page, "og:description", "Play this level by " + level.author() + " in your browser.");
        if (level.version() != null) {
            meta(
                    page,
                    "og:image",
                    ServletUriComponentsBuilder.fromContextPath(request)
                            .path("/api/v1/levels/" + level.id() + "/versions/" + level.version() + "/thumbnail")
                            .toUriString());
        }
    }

    private static void meta(Document page, String property, String content) {
        page.head().appendElement("meta").attr("property", property).attr("content", content);
    }
}
