package proofplay.web.serving;

import static proofplay.view.Texts.tr;

import com.vaadin.flow.component.Component;
import jakarta.servlet.http.HttpServletRequest;
import org.jsoup.Jsoup;
import org.jspecify.annotations.Nullable;
import proofplay.api.Json;
import proofplay.web.edge.Identity;
import proofplay.web.edge.Languages;
import proofplay.web.edge.PublicAddress;
import proofplay.web.edge.SiteLook;
import proofplay.web.edge.StaticFile;
import proofplay.web.parts.Preview;
import proofplay.web.parts.Results;

/** The document around a printed page. */
@org.springframework.stereotype.Component
class Shell {
    private final PublicAddress site;
    private final String commonHead;
    private final String vaadinHead;
    private final Identity identity;

    Shell(PublicAddress site, Assets assets, Identity identity) {
        this.site = site;
        this.identity = identity;
        // The theme's script is inline, so that a chosen theme holds from the first paint.
        commonHead = """
                <script>%s</script>
                <link rel="stylesheet" href="%s">
                <script defer src="%s"></script>
                <link rel="apple-touch-icon" href="/player/icon-192.png">
                <link rel="manifest" href="/player/app.webmanifest">
                <link rel="alternate" type="application/atom+xml" href="/api/v1/feed.atom">
                """.formatted(
                        StaticFile.text("scripts/storage.js") + StaticFile.text("scripts/theme.js"),
                        assets.styles(),
                        assets.scripts());
        vaadinHead = "<base href=\"/\">"
                + Jsoup.parse(StaticFile.text("META-INF/VAADIN/webapp/index.html"))
                        .select("script[src]")
                        .outerHtml();
    }

    /** {@code member} is empty for a visitor. A {@code live} page loads Vaadin, which then takes the printed page's place. */
    String page(
            HttpServletRequest request,
            Component body,
            String title,
            @Nullable Preview preview,
            String member,
            boolean live) {
        StringBuilder html = new StringBuilder(32 << 10)
                .append("<!doctype html>\n<html lang=\"")
                .append(Languages.current().code())
                .append("\" data-member=\"")
                .append(Html.escape(member))
                .append(
                        "\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"><title>")
                .append(Html.escape(title))
                .append("</title>")
                .append(Preview.tags(preview, identity.current().name(), site.of(request)))
                .append(SiteLook.head(identity.current()))
                .append(commonHead)
                .append(live ? vaadinHead : "")
                .append("</head><body data-words=\"")
                .append(Html.escape(Json.write(Results.wordsForScripts())))
                .append("\">")
                .append(
                        live
                                ? "<noscript><p class=\"notice\">"
                                        + Html.escape(tr("Without JavaScript you can read, but buttons do nothing."))
                                        + "</p></noscript>"
                                : "")
                .append("<div id=\"printed\">");
        Html.append(html, body.getElement());
        return html.append(live ? "</div><div id=\"outlet\" hidden></div>" : "</div>")
                .append("</body></html>")
                .toString();
    }
}
