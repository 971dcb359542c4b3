package proofplay.api.wire.site;

import java.time.Instant;
import java.util.List;

/** One of the pages that admins write. {@code body} is Markdown, and {@code html} is safe to show. */
public record SitePage(String name, String body, String html, Instant changedAt) {
    public static final List<String> NAMES = List.of("about", "rules", "terms", "privacy");
    public static final int LONGEST = 50_000;

    /** An empty body removes the page. */
    public record PageText(String body) {}
}
