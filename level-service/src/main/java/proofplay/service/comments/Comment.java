package proofplay.service.comments;

import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.NOT_FOUND;
import static proofplay.api.text.English.mark;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import proofplay.service.http.Input;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.CommentId;
import proofplay.service.ids.LevelId;
import proofplay.service.publishing.LevelView;

/** What a member wrote under a level, in Markdown. */
@Entity
@DynamicUpdate
class Comment {
    private static final int LONGEST = 2000;

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private CommentId id;

    private LevelId levelId;
    private AccountId authorId;
    private @Nullable CommentId threadId;

    @Column(updatable = false)
    private @Nullable CommentId replyTo;

    private String body;
    private boolean hidden;
    private boolean removed;

    @Column(updatable = false)
    private Instant createdAt;

    @Column
    private @Nullable Instant editedAt;

    private @Nullable Instant deletedAt;

    protected Comment() {}

    /** {@code parent} is the comment that it answers. */
    Comment(LevelView level, AccountId author, @Nullable Comment parent, @Nullable String text, Instant now) {
        requireOpen(level);
        if (parent != null) {
            if (!parent.levelId.equals(level.id()) || !parent.isShown()) {
                throw missing();
            }
            replyTo = parent.id;
            threadId = Objects.requireNonNullElse(parent.threadId, parent.id);
        }
        levelId = level.id();
        authorId = author;
        body = checked(text);
        createdAt = now;
    }

    static Refusal missing() {
        return new Refusal(NOT_FOUND, "There is no comment with this id.");
    }

    CommentId id() {
        return id;
    }

    LevelId level() {
        return levelId;
    }

    AccountId author() {
        return authorId;
    }

    String body() {
        return body;
    }

    Optional<CommentId> parent() {
        return Optional.ofNullable(replyTo);
    }

    boolean isDeleted() {
        return deletedAt != null;
    }

    /** Whether everyone who can see its level can read it. */
    boolean isShown() {
        return !hidden && !removed && !isDeleted();
    }

    /** Returns the text that it had, unless that is the same. */
    Optional<String> edit(LevelView level, @Nullable String text, Instant now) {
        requireOpen(level);
        if (!isShown()) {
            throw new Refusal(
                    FORBIDDEN,
                    hidden
                            ? mark("This comment was hidden by a moderator, so it cannot be edited.")
                            : mark("This comment was removed by the level's author, so it cannot be edited."));
        }
        String before = body;
        body = checked(text);
        if (body.equals(before)) {
            return Optional.empty();
        }
        editedAt = now;
        return Optional.of(before);
    }

    void setHidden(boolean inForce) {
        hidden = inForce;
    }

    /** By the level's author. */
    void remove() {
        removed = true;
    }

    /** By its writer. */
    void markDeleted(Instant now) {
        deletedAt = now;
    }

    private static void requireOpen(LevelView level) {
        if (level.commentsLocked()) {
            throw new Refusal(FORBIDDEN, "A moderator has locked the comments on this level.");
        }
        if (level.commentsClosed()) {
            throw new Refusal(FORBIDDEN, "Its author has closed the comments on this level.");
        }
    }

    /** Markdown can spell any character as an entity, so what it shows is judged too. */
    private static String checked(@Nullable String text) {
        String body = Input.required(mark("comment"), text, LONGEST);
        Input.required(mark("comment"), Markdown.plainText(body), Integer.MAX_VALUE);
        return body;
    }
}
