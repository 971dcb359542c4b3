package proofplay.service.comments;

import static org.springframework.http.HttpStatus.FORBIDDEN;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import proofplay.service.http.Input;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.CommentId;
import proofplay.service.ids.LevelId;
import proofplay.service.publishing.LevelView;

/** What a member wrote under a level, in Markdown. */
@Entity
class Comment {
    private static final int LONGEST = 2000;

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private CommentId id;

    @Column(updatable = false)
    private LevelId levelId;

    @Column(updatable = false)
    private AccountId authorId;

    private String body;
    private boolean hidden;
    private Instant createdAt;

    protected Comment() {}

    Comment(LevelView level, AccountId author, @Nullable String text, Instant now) {
        if (level.commentsLocked()) {
            throw new Refusal(FORBIDDEN, "A moderator has locked the comments on this level.");
        }
        levelId = level.id();
        authorId = author;
        body = Input.required("comment", text, LONGEST);
        createdAt = now;
    }

    CommentId id() {
        return id;
    }

    void setHidden(boolean inForce) {
        hidden = inForce;
    }

    proofplay.api.wire.community.Comment render(String author) {
        return new proofplay.api.wire.community.Comment(
                id.value(), author, body, Markdown.render(body), hidden, createdAt);
    }
}
