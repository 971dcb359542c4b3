package proofplay.service.comments;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.NOT_FOUND;
import static proofplay.api.text.English.mark;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.Page;
import proofplay.api.wire.community.Comment.Text;
import proofplay.api.wire.community.EarlierText;
import proofplay.service.access.Caller;
import proofplay.service.http.Paging;
import proofplay.service.http.Refusal;
import proofplay.service.ids.CommentId;
import proofplay.service.notifications.Message;
import proofplay.service.notifications.Notification;
import proofplay.service.notifications.Notifications;
import proofplay.service.people.Blocks;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.publishing.LevelView;

/** Posting, editing, deleting and hiding comments. */
@Service
public class Comments {
    private static final int MOST_EDITS = 20;

    /** The same words in the same place within this time are a double click or a retry. */
    private static final Duration REPEAT_WINDOW = Duration.ofMinutes(1);

    private final CommentRepository comments;
    private final CommentQueries queries;
    private final LevelFinder levels;
    private final Blocks blocks;
    private final Notifications notifications;
    private final Clock clock;

    Comments(
            CommentRepository comments,
            CommentQueries queries,
            LevelFinder levels,
            Blocks blocks,
            Notifications notifications,
            Clock clock) {
        this.comments = comments;
        this.queries = queries;
        this.levels = levels;
        this.blocks = blocks;
        this.notifications = notifications;
        this.clock = clock;
    }

    /** The start of a comment as one line of plain text, with its spoilers blacked out. */
    public static String excerpt(String body) {
        return Markdown.excerpt(body);
    }

    /** Does nothing to a comment that is gone. */
    @Transactional
    public void setHidden(CommentId id, boolean hidden) {
        comments.findById(id).ifPresent(comment -> comment.setHidden(hidden));
    }

    @Transactional
    CommentId post(Caller writer, String id, Text given) {
        LevelView level = levels.lockedLevel(id, writer);
        Comment parent = given.replyTo() == null
                ? null
                : comments.findById(new CommentId(given.replyTo())).orElseThrow(Comment::missing);
        Comment comment = new Comment(level, writer.id(), parent, given.body(), clock.instant());
        requireWelcome(writer, level, parent);
        Optional<CommentId> first = queries.sameSince(
                writer.id(),
                level.id(),
                given.replyTo(),
                comment.body(),
                clock.instant().minus(REPEAT_WINDOW));
        if (first.isPresent()) {
            return first.get();
        }
        comments.save(comment);
        if (parent != null) {
            notifications.tell(
                    parent.author(),
                    new Message(
                            Notification.Kind.REPLIED,
                            writer.id(),
                            mark("replied to your comment."),
                            level.id(),
                            comment.id()));
        }
        if (parent == null || !parent.author().equals(level.authorId())) {
            notifications.tell(
                    level.authorId(),
                    new Message(
                            Notification.Kind.COMMENTED,
                            writer.id(),
                            mark("commented on your level."),
                            level.id(),
                            comment.id()));
        }
        return comment.id();
    }

    /** The text that it had is kept for moderators. */
    @Transactional
    void edit(Caller writer, CommentId id, @Nullable String text) {
        Comment comment = present(id);
        if (!comment.author().equals(writer.id())) {
            throw new Refusal(NOT_FOUND, "There is no comment of yours with this id.");
        }
        LevelView level = levels.level(comment.level().value(), writer);
        requireWelcome(
                writer, level, comment.parent().flatMap(comments::findById).orElse(null));
        comment.edit(level, text, clock.instant()).ifPresent(before -> {
            if (queries.keepEarlierText(id, before, clock.instant()) >= MOST_EDITS) {
                throw new Refusal(CONFLICT, "This comment has been edited {0} times, which is the limit.", MOST_EDITS);
            }
        });
    }

    /** Its writer deletes a comment. The level's author only removes it, so that moderators can still read it. */
    @Transactional
    void delete(Caller caller, CommentId id) {
        Comment comment = present(id);
        if (comment.author().equals(caller.id())) {
            comment.markDeleted(clock.instant());
            queries.eraseUnlessEvidence(id, clock.instant());
        } else if (levels.level(comment.level().value(), caller).isBy(caller)) {
            comment.remove();
        } else {
            throw new Refusal(NOT_FOUND, "There is no comment of yours, or on a level of yours, with this id.");
        }
    }

    Page<proofplay.api.wire.community.Comment> under(String level, @Nullable Caller caller, Paging paging) {
        return under(levels.level(level, caller), caller, paging);
    }

    public Page<proofplay.api.wire.community.Comment> under(LevelView level, @Nullable Caller caller, Paging paging) {
        return queries.under(level.id(), caller, paging);
    }

    proofplay.api.wire.community.Comment own(CommentId id, Caller writer) {
        return queries.own(id, writer);
    }

    List<EarlierText> earlierTexts(Caller moderator, CommentId id) {
        Comment comment = comments.findById(id).orElseThrow(Comment::missing);
        if (comment.author().equals(moderator.id()) && queries.isRecused(moderator)) {
            throw comment.isDeleted()
                    ? Comment.missing()
                    : new Refusal(FORBIDDEN, "This concerns you, so it is for other staff to decide.");
        }
        return queries.earlierTexts(id);
    }

    private Comment present(CommentId id) {
        return comments.findLockedById(id).filter(found -> !found.isDeleted()).orElseThrow(Comment::missing);
    }

    private void requireWelcome(Caller writer, LevelView level, @Nullable Comment parent) {
        if (blocks.hasBlocked(level.authorId(), writer.id())) {
            throw new Refusal(FORBIDDEN, "The author of this level has blocked you, so you cannot comment on it.");
        }
        if (parent != null && blocks.hasBlocked(parent.author(), writer.id())) {
            throw new Refusal(FORBIDDEN, "The writer of that comment has blocked you, so you cannot reply to it.");
        }
    }
}
