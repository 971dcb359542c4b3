package proofplay.api.wire.community;

import java.time.Instant;

/** A comment. {@code body} is the Markdown that was typed, and {@code html} its rendering, which is safe to put in a page. */
public record Comment(long id, String author, String body, String html, boolean hidden, Instant createdAt) {
    /** What posting a comment takes. */
    public record Text(String body) {}
}
