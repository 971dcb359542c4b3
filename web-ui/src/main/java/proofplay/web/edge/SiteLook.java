package proofplay.web.edge;

import java.util.Optional;
import org.springframework.web.util.HtmlUtils;
import proofplay.api.Accent;
import proofplay.api.wire.site.SiteInfo;

/** What a site's logo and accent add to the head of a page. */
public final class SiteLook {
    /** Of the style sheet's grounds, those on which an accent is hardest to read. */
    private static final int LIGHT_GROUND = 0xf6f4fd;

    private static final int DARK_GROUND = 0x1e1b45;

    private SiteLook() {}

    /** For the player's pages, which are always dark. Empty if the site has no accent. */
    public static Optional<String> accentOnDark(SiteInfo site) {
        return Optional.of(site.accent())
                .filter(Accent::isWellFormed)
                .map(accent -> "#%06x".formatted(Accent.on(DARK_GROUND, accent)));
    }

    public static String head(SiteInfo site) {
        String logo = site.logo() == null ? "/images/mark.svg" : "/player/logo.png?v=" + site.logo();
        String accent = Accent.isWellFormed(site.accent())
                ? "--accent:light-dark(#%06x,#%06x);--glow:rgb(from var(--accent) r g b / .16);"
                        .formatted(Accent.on(LIGHT_GROUND, site.accent()), Accent.on(DARK_GROUND, site.accent()))
                : "";
        return "<meta name=\"application-name\" content=\"" + HtmlUtils.htmlEscape(site.name(), "UTF-8")
                + "\"><link rel=\"icon\" href=\"" + logo + "\"><style>html:root{" + accent + "--logo:url(" + logo
                + ")}</style>";
    }
}
