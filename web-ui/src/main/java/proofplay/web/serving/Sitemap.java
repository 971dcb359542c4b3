package proofplay.web.serving;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.client.ApiException;
import proofplay.web.edge.Backend;
import proofplay.web.edge.Identity;
import proofplay.web.edge.PublicAddress;
import proofplay.web.frame.Trouble;

/** What crawlers are told: where to look, and where not to. It acts for no account. */
@RestController
class Sitemap {
    private static final String NAMESPACE = " xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n";
    private static final String OWN_PART = "pages";

    /** A part takes some megabytes until it is sent. */
    private final Semaphore places = new Semaphore(8);

    private final Backend backend;
    private final PublicAddress site;
    private final Identity identity;

    Sitemap(Backend backend, PublicAddress site, Identity identity) {
        this.backend = backend;
        this.site = site;
        this.identity = identity;
    }

    /** Searches, filters and further pages have no end, and show only what the sitemap has. Pictures stay open, for previews. */
    @GetMapping(value = "/robots.txt", produces = "text/plain;charset=UTF-8")
    String robots(HttpServletRequest request) {
        return """
                User-agent: *
                Allow: /api/v1/feed.atom
                Allow: /api/v1/levels/*thumbnail$
                Allow: /media/levels/*thumbnail$
                Disallow: /levels?*q=
                Disallow: /levels?*&
                Disallow: /*-after=
                Disallow: /*?next=
                Disallow: /sign-in/
                Disallow: /api/
                Disallow: /media/
                Disallow: /levels/*/next

                Sitemap: %s/sitemap.xml
                """.formatted(site.of(request));
    }

    @GetMapping("/sitemap.xml")
    void index(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String origin = site.of(request);
        send(
                response,
                "sitemapindex",
                () -> Stream.concat(
                                Stream.of(OWN_PART), backend.anonymous(request).discovery().sitemap().items().stream())
                        .map(part -> entry("sitemap", origin + "/sitemap-" + part + ".xml", null)));
    }

    @GetMapping("/sitemap-{part}.xml")
    void part(@PathVariable String part, HttpServletRequest request, HttpServletResponse response) throws IOException {
        String origin = site.of(request);
        send(
                response,
                "urlset",
                () -> part.equals(OWN_PART)
                        ? Stream.concat(
                                        Stream.of("/", "/levels", "/collections", "/download"),
                                        identity.current().pages().stream().map(page -> "/" + page))
                                .map(path -> entry("url", origin + path, null))
                        : backend.anonymous(request).discovery().sitemap(part).items().stream()
                                .map(page -> entry(
                                        "url",
                                        origin + "/" + part.replaceFirst("-.*", "") + "/" + page.name(),
                                        page.changedAt())));
    }

    private void send(HttpServletResponse response, String root, Supplier<Stream<String>> entries) throws IOException {
        if (!places.tryAcquire()) {
            response.sendError(HttpStatus.SERVICE_UNAVAILABLE.value());
            return;
        }
        try {
            String xml = entries.get()
                    .collect(Collectors.joining(
                            "",
                            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<" + root + NAMESPACE,
                            "</" + root + ">\n"));
            response.setContentType("application/xml;charset=UTF-8");
            response.setHeader(HttpHeaders.CACHE_CONTROL, "no-cache");
            response.getWriter().write(xml);
        } catch (ApiException e) {
            response.sendError(Trouble.status(e));
        } finally {
            places.release();
        }
    }

    private static String entry(String tag, String address, @Nullable Instant changed) {
        return "<" + tag + "><loc>" + Html.escape(address) + "</loc>"
                + (changed == null ? "" : "<lastmod>" + changed.truncatedTo(ChronoUnit.SECONDS) + "</lastmod>") + "</"
                + tag + ">\n";
    }
}
