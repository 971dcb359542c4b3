package proofplay.service.comments;

import static org.springframework.http.HttpStatus.CREATED;
import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Who.ANYONE;
import static proofplay.service.access.Who.MEMBER;
import static proofplay.service.access.Who.SIGNED_IN;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.Page;
import proofplay.api.wire.community.Comment;
import proofplay.service.access.Allow;
import proofplay.service.access.Limit;
import proofplay.service.accounts.Account;
import proofplay.service.http.Given;
import proofplay.service.http.Paging;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;
import proofplay.service.notifications.Notifier;
import proofplay.service.publishing.StoredLevel;
import proofplay.service.publishing.Visibility;

/** Posting, reading and deleting comments. A hidden one is seen only by its author and moderators. */
@RestController
@RequestMapping("/api/v1")
class CommentController {
    private static final int LONGEST = 2000;

    private final Sql sql;
    private final Visibility visibility;
    private final Notifier notifier;

    CommentController(Sql sql, Visibility visibility, Notifier notifier) {
        this.sql = sql;
        this.visibility = visibility;
        this.notifier = notifier;
    }

    private record Row(long id, String author, String body, boolean hidden, Instant createdAt) {
        Comment rendered() {
            return new Comment(id, author, body, Markdown.render(body), hidden, createdAt);
        }
    }

    @Allow(ANYONE)
    @GetMapping("/levels/{id}/comments")
    Page<Comment> comments(
            @AuthenticationPrincipal @Nullable Account caller,
            @PathVariable String id,
            @ParameterObject Paging paging) {
        return paging.page(
                sql.list(
                        Row.class,
                        """
    select c.id, a.username as author, c.body, c.hidden, c.created_at from comment c join account a on a.id = c.author_id
    where c.level_id = ? and (not c.hidden or ? or c.author_id = ?) and c.id < ? order by c.id desc limit ?""",
                        visibility.level(id, caller).id(),
                        Account.moderates(caller),
                        Account.idOf(caller),
                        paging.before(),
                        paging.rows()),
                Row::rendered,
                Row::id);
    }

    @Transactional
    @Allow(value = MEMBER, limits = Limit.COMMENTS)
    @PostMapping("/levels/{id}/comments")
    @ResponseStatus(CREATED)
    Comment post(@AuthenticationPrincipal Account caller, @PathVariable String id, @RequestBody Comment.Text given) {
        StoredLevel level = visibility.lockedLevel(id, caller);
        if (level.commentsLocked()) {
            throw new Refusal(FORBIDDEN, "A moderator has locked the comments on this level.");
        }
        Row row = sql.one(
                Row.class,
                "insert into comment (level_id, author_id, body) values (?, ?, ?) returning id, ? as author, body, hidden, created_at",
                level.id(),
                caller.id(),
                Given.required("comment", given.body(), LONGEST),
                caller.username());
        notifier.tell(level.authorId(), Notifier.Kind.COMMENTED, caller.id(), "commented on your level.", level.id());
        return row.rendered();
    }

    @Allow(SIGNED_IN)
    @DeleteMapping("/comments/{comment}")
    @ResponseStatus(NO_CONTENT)
    void delete(@AuthenticationPrincipal Account caller, @PathVariable String comment) {
        if (sql.update("delete from comment where id = ? and author_id = ?", Given.id(comment), caller.id()) == 0) {
            throw Refusal.noSuch("comment of yours with this id");
        }
    }
}
