package proofplay.web.frame;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.springframework.stereotype.Component;
import proofplay.api.client.ApiException;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.community.LevelCollection;
import proofplay.api.wire.community.Profile;
import proofplay.web.edge.Visitor;
import proofplay.web.parts.Words;

/** The title, description and picture that other sites show for a link to a page. */
@Component
class LinkPreview {
    private static final Pattern NAMED =
            Pattern.compile("(levels|members|collections|runs|editor|admin/cases)/([^/]+)(/.*)?");
    private static final int LONGEST_PREVIEW = 200;

    private final Visitor visitor;

    LinkPreview(Visitor visitor) {
        this.visitor = visitor;
    }

    /** Throws {@link ApiException} if the thing that the page is about does not exist for this visitor. */
    void addTo(Document page, String path) {
        Matcher named = NAMED.matcher(path);
        if (!named.matches()) {
            return;
        }
        String id = named.group(2);
        ProofplayClient api = visitor.api();
        switch (named.group(1)) {
            case "levels" -> {
                LevelSummary level = api.level(id);
                describe(page, level.title(), "By " + level.author() + ". " + level.description());
                if (level.version() != null) {
                    meta(
                            page,
                            "og:image",
                            visitor.origin() + "/api/v1/levels/" + level.id() + "/versions/" + level.version()
                                    + "/thumbnail");
                    page.head()
                            .appendElement("meta")
                            .attr("name", "twitter:card")
                            .attr("content", "summary_large_image");
                }
            }
            case "members" -> {
                Profile profile = api.community().profile(id);
                describe(page, profile.username(), profile.bio());
            }
            case "collections" -> {
                LevelCollection collection = api.collections().get(id);
                describe(page, collection.title(), collection.description());
            }
            case "runs" -> describe(page, "A run by " + api.run(id).player(), "");
            case "editor" -> api.authoring().draft(Screen.number(id));
            default -> api.moderation().caseFile(Screen.number(id));
        }
    }

    private static void describe(Document page, String title, String description) {
        page.title(Words.title(title) + " · Proofplay");
        meta(page, "og:site_name", "Proofplay");
        meta(page, "og:title", Words.title(title));
        meta(page, "og:description", Words.shortened(description, LONGEST_PREVIEW));
    }

    private static void meta(Document page, String property, String content) {
        page.head().appendElement("meta").attr("property", property).attr("content", content);
    }
}
