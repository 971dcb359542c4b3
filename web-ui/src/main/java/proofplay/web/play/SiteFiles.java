package proofplay.web.play;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import proofplay.api.Json;
import proofplay.api.client.ApiException;
import proofplay.api.wire.site.SiteInfo;
import proofplay.web.edge.Backend;
import proofplay.web.edge.Identity;
import proofplay.web.edge.SiteLook;
import proofplay.web.edge.StaticFile;
import tools.jackson.databind.node.ObjectNode;

/** The player's files that show the site's name or logo. They are made anew when either has changed. */
@Component
class SiteFiles {
    static final Set<String> NAMES = Set.of(
            "page.html",
            "shelf.html",
            "editor.html",
            "app.webmanifest",
            "icon-192.png",
            "icon-512.png",
            "logo.png",
            "favicon.ico");

    private final Identity identity;
    private final Backend backend;
    private final Map<String, StaticFile> files = new HashMap<>();
    private @Nullable SiteInfo madeFor;

    SiteFiles(Identity identity, Backend backend) {
        this.identity = identity;
        this.backend = backend;
    }

    /** One of the player's pages, in the site's name, language and accent. */
    static Document dressed(String page, SiteInfo site) {
        Document document = Jsoup.parse(page);
        document.title(site.name());
        document.select("html").attr("lang", site.language());
        SiteLook.accentOnDark(site).ifPresent(accent -> document.select("html").attr("style", "--pp-accent:" + accent));
        document.head().appendElement("meta").attr("name", "application-name").attr("content", site.name());
        return document;
    }

    synchronized StaticFile get(String name, HttpServletRequest request) {
        SiteInfo site = identity.current();
        if (!site.equals(madeFor)) {
            files.clear();
            madeFor = site;
        }
        try {
            return files.computeIfAbsent(
                    name,
                    absent -> make(
                            name,
                            site,
                            () -> site.logo() == null
                                    ? null
                                    : backend.anonymous(request).site().logo()));
        } catch (ApiException noLogoForNow) {
            return make(name, site, () -> null);
        }
    }

    private static StaticFile make(String name, SiteInfo site, Supplier<byte @Nullable []> logo) {
        return switch (name) {
            case "app.webmanifest" -> new StaticFile("application/manifest+json", manifest(site));
            case "favicon.ico" -> new StaticFile("image/x-icon", AppIcon.ico(logo.get()));
            case "icon-192.png" -> new StaticFile("image/png", AppIcon.png(192, logo.get()));
            case "icon-512.png" -> new StaticFile("image/png", AppIcon.png(512, logo.get()));
            case "logo.png" ->
                new StaticFile("image/png", Objects.requireNonNullElseGet(logo.get(), () -> AppIcon.png(512, null)));
            default ->
                new StaticFile(
                        PlayerFiles.HTML,
                        dressed(StaticFile.text("player/" + name), site)
                                .outerHtml()
                                .getBytes(UTF_8));
        };
    }

    private static byte[] manifest(SiteInfo site) {
        ObjectNode manifest = (ObjectNode) Json.MAPPER.readTree(StaticFile.text("player/app.webmanifest"));
        manifest.put("name", site.name()).put("lang", site.language());
        if (!site.tagline().isEmpty()) {
            manifest.put("description", site.tagline());
        }
        if (!site.accent().isEmpty()) {
            manifest.put("theme_color", site.accent());
        }
        // A browser fetches an installed app's icon again only if its address changes.
        manifest.path("icons")
                .forEach(icon -> ((ObjectNode) icon)
                        .put("src", icon.path("src").asString() + (site.logo() == null ? "" : "?logo=" + site.logo())));
        return Json.MAPPER.writeValueAsBytes(manifest);
    }
}
