package proofplay.service.moderation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.comments.Comments;
import proofplay.service.http.Input;
import proofplay.service.storage.Rows;

/** Reads the things that reports and measures name, from their owners' tables. */
@Repository
class SubjectQueries {
    /** For a row {@code s} with {@code subject_kind} and {@code subject_id}: the subject's {@code name} as callers give it, and a {@code label}. */
    static final String DESCRIPTION = """
            s.subject_kind as kind,
            case s.subject_kind when 'account' then (select username from account where id = s.account_id) else s.subject_id end as name,
            coalesce(case s.subject_kind
                when 'level' then (select title from level where id = s.subject_id)
                when 'comment' then (select body from comment where id = s.subject_id::bigint)
                when 'collection' then (select title from collection where id = s.subject_id)
                when 'run' then 'Run ' || s.subject_id
                when 'account' then (select username from account where id = s.account_id)
                else '' end, 'Deleted ' || s.subject_kind) as label
            """;

    /** For such a row: the subject's {@code owner}, {@code level} and {@code quote}, unless it has been deleted, or is a collection made private. */
    static final String LOOKUP = """
            (select author_id as owner, id as level, title || E'\\n' || description as quote from level where s.subject_kind = 'level' and id = s.subject_id
            union all select author_id, level_id, body from comment where id = case s.subject_kind when 'comment' then s.subject_id::bigint end
            union all select player_id, level_id, concat_ws(' ', r.status, r.metrics) from run r join level_version v on v.id = r.board_id
                where r.id = case s.subject_kind when 'run' then s.subject_id::bigint end
            union all select id, null, bio from account where id = case s.subject_kind when 'account' then s.subject_id::bigint end and not deleted
            union all select owner_id, null, title || E'\\n' || description from collection
                where s.subject_kind = 'collection' and id = s.subject_id and (shared or hidden)
            limit 1)
            """;

    private final JdbcClient jdbc;

    SubjectQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** A comment's {@code label} is its whole text, so that a search finds any of it. */
    static String shortLabel(Subject.@Nullable Kind kind, String label) {
        return kind == Subject.Kind.COMMENT ? Comments.excerpt(label) : label;
    }

    /** Empty if it has been deleted. */
    Optional<StoredSubject> find(Subject.Kind kind, String id) {
        boolean numbered = kind != Subject.Kind.LEVEL && kind != Subject.Kind.COLLECTION;
        return jdbc.sql(
                        "select s.subject_kind as kind, s.subject_id as id, subject.* from (values (?, ?)) s (subject_kind, subject_id), lateral "
                                + LOOKUP + "subject")
                .params(kind.word(), numbered ? String.valueOf(Input.id(id)) : id)
                .query(Rows.of(StoredSubject.class))
                .optional();
    }

    /**
     * How a subject stands. The last three are false for all but a level.
     *
     * @param reported whether it has an open case
     * @param shown false once it is deleted, hidden, struck or banned
     */
    record State(boolean reported, boolean shown, boolean held, boolean listed, boolean hasArt) {
        /** Whether it is a level that nobody will see until a moderator approves it. */
        boolean awaitsApproval() {
            return held && shown;
        }
    }

    State state(StoredSubject subject) {
        return jdbc.sql("""
                select exists (select from moderation_case where subject_kind = :kind and subject_id = :id and urgency > 0) as reported,
                    (case :kind
                        when 'level' then not l.hidden
                        when 'comment' then (select not hidden and not removed and deleted_at is null from comment where id = :number)
                        when 'run' then (select not struck from run where id = :number)
                        when 'account' then (select not banned and not deleted from account where id = :number)
                        when 'collection' then (select shared and not banned from collection c join account a on a.id = owner_id where c.id = :id)
                    end) is true as shown,
                    l.held is true as held, l.listed is true as listed,
                    exists (select from shown_art p join level_version v on v.id = p.version_id where v.level_id = l.id) as has_art
                from (select) one left join level l on :kind = 'level' and l.id = :id""")
                .param("kind", subject.kind().word())
                .param("id", subject.id())
                .param("number", Input.id(subject.id()))
                .query(Rows.of(State.class))
                .single();
    }
}
