package proofplay.service.moderation;

import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.wire.moderation.Subject;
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
                when 'comment' then (select left(body, 80) from comment where id = s.subject_id::bigint)
                when 'run' then 'Run ' || s.subject_id
                when 'account' then (select username from account where id = s.account_id)
                else '' end, 'Deleted ' || s.subject_kind) as label
            """;

    private final JdbcClient jdbc;

    SubjectQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Empty if it has been deleted. */
    Optional<StoredSubject> find(Subject.Kind kind, String id) {
        String sql = switch (kind) {
            case LEVEL ->
                "select ? as kind, id, author_id as owner, id as level, title || E'\\n' || description as quote from level where id = ?";
            case COMMENT ->
                "select ? as kind, id, author_id as owner, level_id as level, body as quote from comment where id = ?";
            case RUN -> """
            select ? as kind, r.id, player_id as owner, level_id as level, concat_ws(' ', r.status, r.metrics) as quote
            from run r join level_version v on v.id = r.board_id where r.id = ?""";
            case ACCOUNT ->
                "select ? as kind, id, id as owner, null as level, bio as quote from account where id = ? and not deleted";
        };
        return jdbc.sql(sql)
                .params(kind.word(), kind == Subject.Kind.LEVEL ? id : Input.id(id))
                .query(Rows.of(StoredSubject.class))
                .optional();
    }

    /** Whether it is a comment that its writer deleted, and that is kept only as evidence. */
    boolean isEvidence(StoredSubject subject) {
        return subject.kind() == Subject.Kind.COMMENT
                && jdbc.sql("select exists (select from comment where id = ? and deleted_at is not null)")
                        .param(Input.id(subject.id()))
                        .query(Boolean.class)
                        .single();
    }

    /** Whether a subject has an open case, and the rest if it is a level. */
    record State(boolean reported, boolean held, boolean listed, boolean hasArt) {}

    State state(StoredSubject subject) {
        return jdbc.sql("""
                select exists (select from moderation_case where subject_kind = :kind and subject_id = :id and urgency > 0) as reported,
                    l.held is true as held, l.listed is true as listed,
                    exists (select from shown_art p join level_version v on v.id = p.version_id where v.level_id = l.id) as has_art
                from (select) one left join level l on :kind = 'level' and l.id = :id""")
                .param("kind", subject.kind().word())
                .param("id", subject.id())
                .query(Rows.of(State.class))
                .single();
    }
}
