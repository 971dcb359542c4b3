package proofplay.web.play;

import static proofplay.view.Texts.tr;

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
import proofplay.api.Json;
import proofplay.api.client.ApiException;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.site.SiteInfo;
import proofplay.web.edge.Backend;
import proofplay.web.edge.Identity;
import proofplay.web.edge.Languages;
import proofplay.web.edge.PublicAddress;
import proofplay.web.edge.StaticFile;
import proofplay.web.frame.Trouble;
import proofplay.web.parts.Preview;
import proofplay.web.parts.Words;

/**
 * The two pages that hold only the player. Anyone may open them, and each has the status that level-service gives the level.
 * They are plain HTML, so that they start quickly and work offline.
 */
@RestController
class PlayerPages {
    private static final String PAGE = StaticFile.text("player/page.html");

    private final Backend backend;
    private final PublicAddress site;
    private final Identity identity;

    PlayerPages(Backend backend, PublicAddress site, Identity identity) {
        this.backend = backend;
        this.site = site;
        this.identity = identity;
    }

    /** Loading the parser and the reader of levels takes a third of a second, which the first visitor is spared. */
    @EventListener(ApplicationStartedEvent.class)
    void prepare() {
        Jsoup.parse(PAGE).outerHtml();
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

    private ResponseEntity<String> page(ProofplayClient api, String id, boolean embedded, HttpServletRequest request) {
        SiteInfo info = identity.current();
        Document page = SiteFiles.dressed(PAGE, info);
        if (embedded) {
            page.select("proofplay-player").attr("place", "embedded");
            page.select("link[rel=manifest]").remove();
        }
        int status = HttpStatus.OK.value();
        Preview preview = null;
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
            page.title(Identity.title(info, Words.title(level)));
            preview = Preview.of(
                    level, identity.knowing(level.game()).game(level.game()).orElseThrow());
        } catch (ApiException e) {
            status = Trouble.status(e);
        }
        page.head().append(Preview.tags(preview, info.name(), site.of(request)));
        return answer(status, page);
    }

    /** One of the player's pages, in the request's language. */
    static ResponseEntity<String> answer(int status, Document page) {
        page.select("html").attr("lang", Languages.current().code()).removeAttr("data-any-language");
        page.select("noscript p")
                .forEach(words -> words.text(tr("This page needs JavaScript.") + " ")
                        .appendElement("a")
                        .attr("href", "/levels")
                        .text(tr("Browse the levels")));
        return ResponseEntity.status(status)
                .header(HttpHeaders.CONTENT_TYPE, PlayerFiles.HTML)
                .cacheControl(CacheControl.noStore())
                .body(page.outerHtml());
    }
}
