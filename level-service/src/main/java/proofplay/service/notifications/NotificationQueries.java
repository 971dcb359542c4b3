package proofplay.service.notifications;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.wire.LevelLink;
import proofplay.api.wire.Word;
import proofplay.api.wire.community.Notice;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.AuditEntryId;
import proofplay.service.ids.CommentId;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.RunId;
import proofplay.service.storage.Rows;

/** An account's notifications with the names that they refer to, and telling a crowd in one statement. */
@Repository
class NotificationQueries {
    /** Nobody is told of their own doing, or of that of someone whom they have blocked. An account that nobody can sign in to is told nothing. */
    private static final String TELL = """
            insert into notification (account_id, kind, actor_id, message, level_id, comment_id, run_id, appeal_id, hidden)
            select id, :kind, :actor, :text, :level, :comment, :run, :appeal, is_notice_hidden(:kind, id, :actor, :level, :comment, :run, :appeal)
            from account where password_hash is not null and id is distinct from :actor
                and not (:social and exists (select from block where blocker_id = account.id and blocked_id = :actor)) and
            """;

    private final JdbcClient jdbc;

    NotificationQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    private record Row(
            long id,
            String kind,
            @Nullable String actor,
            String message,
            boolean read,
            Instant createdAt,
            @Nullable String level,
            String title,
            String author) {
        Notice notice() {
            return new Notice(
                    id,
                    kind,
                    actor,
                    message,
                    level == null ? null : new LevelLink(level, title, author),
                    read,
                    createdAt);
        }
    }

    List<Notice> newest(AccountId account, long before, int rows) {
        return jdbc.sql("""
            select n.id, n.kind, n.message, n.read, n.created_at, (select username from account where id = n.actor_id) as actor,
                l.id as level, l.title, (select username from account where id = l.author_id) as author
            from (select * from notification where account_id = ? and not hidden and id < ? order by id desc limit ?) n
            left join level l on l.id = n.level_id and (l.reachable or l.author_id = n.account_id)
            order by n.id desc""").params(account, before, rows).query(Rows.of(Row.class)).list().stream()
                .map(Row::notice)
                .toList();
    }

    long countUnread(AccountId account, int most) {
        return jdbc.sql(
                        "select count(*) from (select from notification where account_id = ? and not read and not hidden order by id desc limit ?) unread")
                .params(account, most)
                .query(Long.class)
                .single();
    }

    void tellAll(List<AccountId> accounts, Message message) {
        bind(TELL + "id = any(:accounts)", message)
                .param("accounts", AccountId.array(accounts))
                .update();
    }

    void tellFollowersOfActor(Message message) {
        bind(TELL + "id in (select follower_id from follow where author_id = :actor)", message)
                .update();
    }

    void detachOutcomes(List<LevelId> levels) {
        jdbc.sql("update notification set level_id = null where level_id = any(:levels) and kind = any(:kinds)")
                .param("levels", LevelId.array(levels))
                .param(
                        "kinds",
                        Notification.Kind.OUTCOMES.stream().map(Word::word).toArray(String[]::new))
                .update();
    }

    private JdbcClient.StatementSpec bind(String sql, Message message) {
        return jdbc.sql(sql)
                .param("kind", message.kind().word())
                .param("social", Notification.Kind.SOCIAL.contains(message.kind()))
                .param("actor", message.actor())
                .param("text", message.text())
                .param("level", message.level())
                .param("comment", message.subject() instanceof CommentId comment ? comment : null)
                .param("run", message.subject() instanceof RunId run ? run : null)
                .param("appeal", message.subject() instanceof AuditEntryId sanction ? sanction : null);
    }
}
