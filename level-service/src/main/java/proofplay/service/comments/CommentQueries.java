package proofplay.service.comments;

import static org.springframework.http.HttpStatus.NOT_FOUND;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.wire.Page;
import proofplay.api.wire.community.Comment;
import proofplay.api.wire.community.EarlierText;
import proofplay.service.access.Caller;
import proofplay.service.http.Paging;
import proofplay.service.http.Refusal;
import proofplay.service.ids.CommentId;
import proofplay.service.ids.LevelId;
import proofplay.service.storage.ExpiringData;
import proofplay.service.storage.Rows;

/** Comments as a caller may see them, their earlier texts, and erasing the deleted ones. */
@Repository
class CommentQueries implements ExpiringData {
    private static final String SELECT = """
            select c.id, a.username as author, c.body, c.hidden, c.created_at, coalesce(c.thread_id, c.id) as thread, c.edited_at, c.removed,
                c.deleted_at is not null as deleted, p.id as reply_to, (select username from account where id = p.author_id) as reply_to_author,
                exists (select from block where blocker_id = :caller and blocked_id = c.author_id) as blocked
            from comment c join account a on a.id = c.author_id
                left join comment p on p.id = c.reply_to and (:moderates or (p.deleted_at is null and (p.author_id = :caller or not (p.hidden or p.removed))))
            where (:moderates or (c.deleted_at is null and (c.author_id = :caller or not (c.hidden or c.removed))))
            """;

    private final JdbcClient jdbc;

    CommentQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    private record Row(
            long id,
            String author,
            String body,
            boolean hidden,
            Instant createdAt,
            long thread,
            @Nullable Long replyTo,
            @Nullable String replyToAuthor,
            @Nullable Instant editedAt,
            boolean removed,
            boolean deleted,
            boolean blocked) {
        Comment rendered() {
            return new Comment(
                    id,
                    author,
                    body,
                    Markdown.render(body),
                    hidden,
                    createdAt,
                    thread,
                    replyTo,
                    replyToAuthor,
                    editedAt,
                    removed,
                    deleted,
                    blocked);
        }
    }

    /** The newest thread first, and within it the oldest comment. What is hidden or removed is seen only by its writer and moderators. */
    Page<Comment> under(LevelId level, @Nullable Caller caller, Paging paging) {
        return paging.page(
                select(
                                "and c.level_id = :level and (-coalesce(c.thread_id, c.id), c.id) > (:thread, :id) order by -coalesce(c.thread_id, c.id), c.id limit :rows",
                                caller)
                        .param("level", level)
                        .param("thread", paging.after(0, Long.MIN_VALUE))
                        .param("id", paging.after(1, 0))
                        .param("rows", paging.rows())
                        .query(Rows.of(Row.class))
                        .list(),
                Row::rendered,
                last -> -last.thread() + "." + last.id());
    }

    Comment own(CommentId id, Caller writer) {
        return select("and c.id = :id", writer)
                .param("id", id)
                .query(Rows.of(Row.class))
                .optional()
                .orElseThrow(() -> new Refusal(NOT_FOUND, "There is no comment with this id any more."))
                .rendered();
    }

    /** Returns how many earlier texts the comment had. */
    long keepEarlierText(CommentId id, String body, Instant now) {
        return jdbc.sql(
                        "insert into comment_edit (comment_id, body, replaced_at) values (:id, :body, :now) returning (select count(*) from comment_edit earlier where comment_id = :id)")
                .param("id", id)
                .param("body", body)
                .param("now", now.atOffset(ZoneOffset.UTC))
                .query(Long.class)
                .single();
    }

    List<EarlierText> earlierTexts(CommentId id) {
        return jdbc.sql("select body, replaced_at from comment_edit where comment_id = ? order by id desc")
                .param(id)
                .query(Rows.of(EarlierText.class))
                .list();
    }

    /** Erases what its writer deleted, unless it is evidence: it has an open case, or was reported, hidden or removed and is not long deleted. */
    @Override
    public void deleteExpired(Instant now) {
        jdbc.sql("""
            delete from comment where id in (
                select c.id from comment c left join moderation_case s on s.subject_kind = 'comment' and s.subject_id = c.id::text
                where c.deleted_at is not null and coalesce(s.urgency, 0) = 0 and (c.deleted_at < ? or not (c.hidden or c.removed or s.id is not null)))""").param(now.minus(EVIDENCE_LIFE).atOffset(ZoneOffset.UTC)).update();
    }

    private JdbcClient.StatementSpec select(String rest, @Nullable Caller caller) {
        return jdbc.sql(SELECT + rest)
                .param("caller", Caller.idOf(caller))
                .param("moderates", Caller.moderates(caller));
    }
}
