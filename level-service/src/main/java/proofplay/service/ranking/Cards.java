package proofplay.service.ranking;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import proofplay.api.wire.LevelSummary;
import proofplay.service.accounts.Account;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;

/** Describes levels to a caller, any number in one query. Whether the caller may see them is settled before. */
@Component
public class Cards {
    /** A {@link LevelLink} to {@code level l}, as SQL. */
    public static final String LINK =
            "json_build_object('id', l.id, 'title', l.title, 'author', (select username from account where id = l.author_id))";

    private static final String SELECT = """
    select l.id, l.title, l.description, l.tags, a.username as author, l.game, l.published_number as version,
        l.published_at, l.visibility, l.licence, l.picked, l.hidden, l.held, l.comments_locked,
        json_build_object('count', l.rating_count, 'average', l.rating_sum::float8 / nullif(l.rating_count, 0),
            'bayesian', l.top_score / 1e6, 'histogram', l.stars) as rating,
        json_build_object('players', l.players, 'attempts', l.attempts, 'clears', l.clears,
            'hardness', l.hardest_score / 1e6, 'difficulty', l.difficulty) as plays,
        (select stars from rating where :caller > 0 and level_id = l.id and account_id = :caller) as my_stars,
        :caller > 0 and exists (select from play where level_id = l.id and account_id = :caller and cleared_at is not null) as beaten,
        l.remix_of is not null as remix,
        (select %s from (select l.remix_of) wanted join level l on l.id = wanted.remix_of and l.listed) as remix_of,
        (select json_build_object('metrics', s.par, 'optimal', s.optimal) from level_version v
            join analysis s on s.version_id = v.id and s.par is not null
            where v.level_id = l.id and v.number = l.published_number) as par
    from unnest(:ids::text[]) with ordinality as asked (id, place)
        join level l on l.id = asked.id join account a on a.id = l.author_id
    order by asked.place""".formatted(LINK);

    private final Sql sql;

    Cards(Sql sql) {
        this.sql = sql;
    }

    /** In the order of their ids. */
    public List<LevelSummary> of(List<String> ids, @Nullable Account caller) {
        return sql.list(
                LevelSummary.class, SELECT, Map.of("ids", ids.toArray(String[]::new), "caller", Account.idOf(caller)));
    }

    public LevelSummary of(String id, @Nullable Account caller) {
        return of(List.of(id), caller).stream().findFirst().orElseThrow(() -> Refusal.noSuch("level with this id"));
    }
}
