package proofplay.service.moderation;

import java.util.Optional;
import org.springframework.stereotype.Component;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.accounts.Account;
import proofplay.service.accounts.Accounts;
import proofplay.service.http.Given;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;
import proofplay.service.publishing.Visibility;

/** Finds the things that reports and measures name. */
@Component
class Targets {
    /** For a row {@code s} with {@code subject_kind} and {@code subject_id}: its {@code subject} as callers name it, and a {@code label}. */
    static final String DESCRIPTION = """
    case when s.subject_kind is not null then json_build_object('kind', s.subject_kind, 'id',
        case s.subject_kind when 'account' then (select username from account where id = s.account_id) else s.subject_id end)
    end as subject,
    coalesce(case s.subject_kind
        when 'level' then (select title from level where id = s.subject_id)
        when 'comment' then (select left(body, 80) from comment where id = s.subject_id::bigint)
        when 'run' then 'Run ' || s.subject_id
        when 'account' then (select username from account where id = s.account_id)
        else '' end, 'Deleted ' || s.subject_kind) as label""";

    private final Sql sql;
    private final Accounts accounts;
    private final Visibility visibility;

    Targets(Sql sql, Accounts accounts, Visibility visibility) {
        this.sql = sql;
        this.accounts = accounts;
        this.visibility = visibility;
    }

    /** The subject, if the caller can see it. */
    Target seenBy(Account caller, Subject subject) {
        Subject.Kind kind = Given.present("subject's kind", subject.kind());
        String typed = Given.required("subject's id", subject.id(), 200);
        String id = switch (kind) {
            case LEVEL -> visibility.level(typed, caller).id();
            case ACCOUNT -> String.valueOf(accounts.require(typed).id());
            case COMMENT, RUN -> typed;
        };
        Target target = stored(kind, id).orElseThrow(() -> Refusal.noSuch(kind.word() + " with this id"));
        if (target.level() != null) {
            visibility.level(target.level(), caller);
        }
        return target;
    }

    /** Empty if it has been deleted. */
    Optional<Target> stored(Subject.Kind kind, String id) {
        String query = switch (kind) {
            case LEVEL ->
                "id, author_id as owner, id as level, title || E'\\n' || description as quote from level where id = ?";
            case COMMENT -> "id::text, author_id as owner, level_id as level, body as quote from comment where id = ?";
            case RUN ->
                "r.id::text, player_id as owner, level_id as level, concat_ws(' ', r.status, r.metrics) as quote from run r join level_version v on v.id = r.version_id where r.id = ?";
            case ACCOUNT ->
                "id::text, id as owner, null as level, bio as quote from account where id = ? and not deleted";
        };
        return sql.first(
                Target.class, "select ? as kind, " + query, kind, kind == Subject.Kind.LEVEL ? id : Given.id(id));
    }
}
