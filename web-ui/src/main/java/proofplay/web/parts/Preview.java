package proofplay.web.parts;

import static proofplay.view.Texts.tr;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.HtmlUtils;
import proofplay.api.text.MemberText;
import proofplay.api.wire.LevelSummary;
import proofplay.rules.Game;
import proofplay.view.menu.Byline;

/**
 * What search engines and other sites show for a link to a public page.
 *
 * @param path the page's one canonical address
 * @param picture the path of a level's picture, or null for the site's mark
 */
public record Preview(
        String path,
        String title,
        String description,
        @Nullable String picture) {
    private static final int LONGEST = 200;

    /** For a page about a level; null unless that is listed. */
    public static @Nullable Preview of(LevelSummary level, String path, String title, String description) {
        return Cards.isListed(level)
                ? new Preview(path, title, description, pictureOf(level.id(), Objects.requireNonNull(level.version())))
                : null;
    }

    public static @Nullable Preview of(LevelSummary level, Game game) {
        Byline byline = new Byline(level.author(), level.originalAuthor());
        return of(
                level,
                "/levels/" + level.id(),
                Words.title(level),
                (byline.hasCredit()
                                ? byline.withGame(game.name()) + "."
                                : tr("A {0} level by {1}.", game.name(), level.author()))
                        + " " + Words.starterText(level, level.description()));
    }

    public static String pictureOf(String level, int version) {
        return "/api/v1/levels/" + level + "/versions/" + version + "/thumbnail";
    }

    /** The tags for a page's head. A page with no preview is kept out of search engines. */
    public static String tags(@Nullable Preview preview, String siteName, String origin) {
        if (preview == null) {
            return meta("name", "robots", "noindex");
        }
        String description = Words.shortened(
                MemberText.withoutOverrides(preview.description)
                        .replaceAll("\\s+", " ")
                        .strip(),
                LONGEST);
        return "<link rel=\"canonical\" href=\"" + HtmlUtils.htmlEscape(origin + preview.path, "UTF-8") + "\">"
                + meta("name", "description", description)
                + meta("property", "og:site_name", siteName)
                + meta("property", "og:type", "website")
                + meta("property", "og:url", origin + preview.path)
                + meta("property", "og:title", preview.title)
                + meta("property", "og:description", description)
                + meta(
                        "property",
                        "og:image",
                        origin + Objects.requireNonNullElse(preview.picture, "/player/icon-512.png"))
                + meta("name", "twitter:card", preview.picture == null ? "summary" : "summary_large_image");
    }

    private static String meta(String kind, String name, String content) {
        return "<meta " + kind + "=\"" + name + "\" content=\"" + HtmlUtils.htmlEscape(content, "UTF-8") + "\">";
    }
}
