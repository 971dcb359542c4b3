package proofplay.api.wire.community;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A comment.
 *
 * @param body the Markdown that was typed
 * @param html its rendering, which is safe to put in a page
 * @param hidden whether a moderator hid it
 * @param thread the same number for a comment and all the replies under it; that is the comment's id, even after it is deleted
 * @param replyTo the comment that it answers, while that exists
 * @param replyToAuthor who wrote that
 * @param removed whether the level's author removed it
 * @param deleted whether its writer deleted it; such a comment is kept only as evidence, and shown only to moderators
 * @param blocked whether the caller has blocked its writer
 */
public record Comment(
        long id,
        String author,
        String body,
        String html,
        boolean hidden,
        Instant createdAt,
        long thread,
        @Nullable Long replyTo,
        @Nullable String replyToAuthor,
        @Nullable Instant editedAt,
        boolean removed,
        boolean deleted,
        boolean blocked) {
    /** One that is no reply, and that nothing has happened to. */
    public Comment(long id, String author, String body, String html, boolean hidden, Instant createdAt) {
        this(id, author, body, html, hidden, createdAt, id, null, null, null, false, false, false);
    }

    /** What posting or editing a comment takes. Only posting takes {@code replyTo}. */
    public record Text(String body, @Nullable Long replyTo) {
        public Text(String body) {
            this(body, null);
        }
    }
}
