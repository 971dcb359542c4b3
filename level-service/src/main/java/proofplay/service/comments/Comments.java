package proofplay.service.comments;

import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.Page;
import proofplay.api.wire.community.Comment;
import proofplay.service.access.Caller;
import proofplay.service.http.Paging;
import proofplay.service.http.Refusal;
import proofplay.service.ids.CommentId;
import proofplay.service.notifications.Message;
import proofplay.service.notifications.Notification;
import proofplay.service.notifications.Notifications;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.publishing.LevelView;

/** Posting, reading, deleting and hiding comments. */
@Service
public class Comments {
    private final CommentRepository comments;
    private final LevelFinder levels;
    private final Notifications notifications;
    private final Clock clock;

    Comments(CommentRepository comments, LevelFinder levels, Notifications notifications, Clock clock) {
        this.comments = comments;
        this.levels = levels;
        this.notifications = notifications;
        this.clock = clock;
    }

    /** Does nothing to a comment that is gone. */
    @Transactional
    public void setHidden(CommentId id, boolean hidden) {
        comments.findById(id).ifPresent(comment -> comment.setHidden(hidden));
    }

    Page<Comment> under(String level, @Nullable Caller caller, Paging paging) {
        return paging.page(
                comments.findVisible(
                        levels.level(level, caller).id(),
                        Caller.idOf(caller),
                        Caller.moderates(caller),
                        new CommentId(paging.before()),
                        paging.rows()),
                row -> row.comment().render(row.author()),
                row -> row.comment().id());
    }

    @Transactional
    Comment post(Caller author, String id, @Nullable String text) {
        LevelView level = levels.lockedLevel(id, author);
        var comment = comments.save(new proofplay.service.comments.Comment(level, author.id(), text, clock.instant()));
        notifications.tell(
                level.authorId(),
                new Message(Notification.Kind.COMMENTED, author.id(), "commented on your level.", level.id()));
        return comment.render(author.username());
    }

    @Transactional
    void delete(Caller author, CommentId id) {
        if (comments.deleteOwn(id, author.id()) == 0) {
            throw Refusal.noSuch("comment of yours with this id");
        }
    }
}
