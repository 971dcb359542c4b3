package proofplay.service.comments;

import static org.springframework.http.HttpStatus.NOT_FOUND;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.wire.Page;
import proofplay.api.wire.community.Comment;
import proofplay.api.wire.community.EarlierText;
import proofplay.service.access.Caller;
import proofplay.service.http.Paging;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.CommentId;
import proofplay.service.ids.LevelId;
import proofplay.service.storage.ExpiringData;
import proofplay.service.storage.Rows;

/** Comments as a caller may see them, their earlier texts, and erasing the deleted ones. */
@Repository
class CommentQueries implements ExpiringData {
    /** Describes the comments {@code c}. */
    private static final String DESCRIBED = """
            select c.id, a.username as author, c.body, c.hidden, c.created_at, coalesce(c.thread_id, c.id) as thread, c.edited_at, c.removed,
                c.deleted_at is not null as deleted, p.id as reply_to, (select username from account where id = p.author_id) as reply_to_author,
                (select true from block where blocker_id = :caller and blocked_id = c.author_id) is not null as blocked
            from c join account a on a.id = c.author_id
                left join lateral (select id, author_id from comment where id = c.reply_to and case when author_id = :caller
                    then deleted_at is null else :moderates or (deleted_at is null and not (hidden or removed)) end limit 1) p on true
            order by thread desc, c.id
            """;

    private static final String NEXT = """
             and level_id = :level and (-coalesce(thread_id, id), id) > (:thread, :id) order by -coalesce(thread_id, id), id limit :rows)
            """;

    /** Each part has an index of its own, so that no reader's page steps over the comments that they may not see. */
    private static final String MEMBERS_PAGE =
            "(select * from comment where not hidden and not removed and deleted_at is null" + NEXT
                    + "union all (select * from comment where (hidden or removed) and deleted_at is null and author_id = :caller"
                    + NEXT;

    /** That a moderator's own deleted comment is kept would tell them that it was reported. */
    private static final String MODERATORS_PAGE =
            "(select * from comment where (deleted_at is null or author_id <> :caller)" + NEXT;

    private static final String ERASE = """
            delete from comment where id in (
                select c.id from comment c left join moderation_case s on s.subject_kind = 'comment' and s.subject_id = c.id::text
                where c.deleted_at is not null and coalesce(s.urgency, 0) = 0 and (c.deleted_at < :expired or not (c.hidden or c.removed or s.id is not null))
                    and not exists (select from audit_log m join appeal p on p.sanction_id = m.id
                        where m.subject_kind = 'comment' and m.subject_id = c.id::text and p.status = 'open')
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
                select(Caller.moderates(caller) ? MODERATORS_PAGE : MEMBERS_PAGE, caller)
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
        return select("select * from comment where id = :id and deleted_at is null", writer)
                .param("id", id)
                .query(Rows.of(Row.class))
                .optional()
                .orElseThrow(() -> new Refusal(NOT_FOUND, "There is no comment with this id any more."))
                .rendered();
    }

    /** The comment of which this would be a repeat. */
    Optional<CommentId> sameSince(AccountId author, LevelId level, @Nullable Long replyTo, String body, Instant since) {
        return jdbc.sql("""
            select id from comment where author_id = ? and created_at > ? and level_id = ? and reply_to is not distinct from ?::bigint
                and body = ? and deleted_at is null limit 1""")
                .params(author, since.atOffset(ZoneOffset.UTC), level)
                .param(replyTo)
                .param(body)
                .query(Rows.of(CommentId.class))
                .optional();
    }

    boolean isRecused(Caller moderator) {
        return jdbc.sql("select is_recused(?)")
                .param(moderator.id())
                .query(Boolean.class)
                .single();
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

    /** Erases what its writer deleted, unless it is evidence: it has an open case or appeal, or was reported, hidden or removed and is not long deleted. */
    @Override
    public void deleteExpired(Instant now) {
        erase(ERASE + ")", now).update();
    }

    void eraseUnlessEvidence(CommentId id, Instant now) {
        erase(ERASE + "and c.id = :id)", now).param("id", id).update();
    }

    private JdbcClient.StatementSpec erase(String sql, Instant now) {
        return jdbc.sql(sql).param("expired", now.minus(EVIDENCE_LIFE).atOffset(ZoneOffset.UTC));
    }

    private JdbcClient.StatementSpec select(String comments, @Nullable Caller caller) {
        return jdbc.sql("with c as (" + comments + ") " + DESCRIBED)
                .param("caller", Caller.idOf(caller))
                .param("moderates", Caller.moderates(caller));
    }
}
