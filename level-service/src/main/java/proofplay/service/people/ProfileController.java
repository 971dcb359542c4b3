package proofplay.service.people;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.NO_CONTENT;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.service.access.Who.ANYONE;
import static proofplay.service.access.Who.MEMBER;
import static proofplay.service.access.Who.SIGNED_IN;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.Page;
import proofplay.api.wire.community.HeldRecord;
import proofplay.api.wire.community.Profile;
import proofplay.service.access.Allow;
import proofplay.service.access.Limit;
import proofplay.service.accounts.Account;
import proofplay.service.accounts.Accounts;
import proofplay.service.http.Given;
import proofplay.service.http.Paging;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;
import proofplay.service.ranking.Cards;

/** What everyone can see of an account, and following it. */
@RestController
@RequestMapping("/api/v1")
class ProfileController {
    private static final int MOST_FOLLOWS = 1000;
    /** The first places of account {@code :id} on the newest versions of listed levels. */
    private static final String RECORDS = """
    from best_run b join level_version v on v.id = b.version_id
        join level l on l.id = v.level_id and l.published_number = v.number and l.listed
    where b.player_id = :id and not exists (select from best_run
        where version_id = b.version_id and metric = b.metric and (score, run_id) < (b.score, b.run_id))""";

    private final Sql sql;
    private final Accounts accounts;

    ProfileController(Sql sql, Accounts accounts) {
        this.sql = sql;
        this.accounts = accounts;
    }

    private record Held(HeldRecord held, long tie) {}

    @Allow(ANYONE)
    @GetMapping("/accounts/{name}")
    Profile profile(@AuthenticationPrincipal @Nullable Account caller, @PathVariable String name) {
        return sql.one(
                Profile.class,
                """
    select username, role, case when banned then '' else bio end as bio, created_at, made.levels, made.players,
        (select count(*) from play p join level l on l.id = p.level_id
            where p.account_id = :id and p.cleared_at is not null and l.listed) as beaten,
        (select count(*) %s) as records,
        (select count(*) from follow where author_id = :id) as followers,
        (select count(*) from follow where follower_id = :id) as following,
        exists (select from follow where follower_id = :caller and author_id = :id) as followed
    from account, (select count(*) as levels, coalesce(sum(players), 0) as players
        from level where author_id = :id and listed) made
    where id = :id""".formatted(RECORDS),
                Map.of("id", accounts.require(name).id(), "caller", Account.idOf(caller)));
    }

    @Allow(ANYONE)
    @GetMapping("/accounts/{name}/records")
    Page<HeldRecord> records(@PathVariable String name, @ParameterObject Paging paging) {
        List<Held> rows = sql.list(
                Held.class,
                """
    select hashtext(b.metric) as tie, json_build_object('level', %s, 'metric', b.metric, 'value', abs(b.score),
        'run', b.run_id, 'created_at', (select created_at from run where id = b.run_id)) as held
    %s and (b.run_id, hashtext(b.metric)) < (:run, :tie) order by b.run_id desc, tie desc limit :rows""".formatted(Cards.LINK, RECORDS),
                Map.of(
                        "id",
                        accounts.require(name).id(),
                        "run",
                        paging.before(),
                        "tie",
                        paging.after(1, 0),
                        "rows",
                        paging.rows()));
        return paging.page(rows, Held::held, last -> last.held().run() + "." + last.tie());
    }

    @Allow(value = MEMBER, limits = Limit.EDITS)
    @PutMapping("/me/profile")
    @ResponseStatus(NO_CONTENT)
    void describe(@AuthenticationPrincipal Account caller, @RequestBody Profile.Edit given) {
        sql.update("update account set bio = ? where id = ?", Given.text("bio", given.bio(), 500), caller.id());
    }

    @Allow(value = MEMBER, limits = Limit.EDITS)
    @PutMapping("/me/follows/{name}")
    @ResponseStatus(NO_CONTENT)
    void follow(@AuthenticationPrincipal Account caller, @PathVariable String name) {
        long author = accounts.require(name).id();
        if (author == caller.id()) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "You cannot follow yourself.");
        }
        if (sql.number("select count(*) from follow where follower_id = ? and author_id <> ?", caller.id(), author)
                >= MOST_FOLLOWS) {
            throw new Refusal(CONFLICT, "You follow " + MOST_FOLLOWS + " accounts, which is the limit.");
        }
        sql.update("insert into follow values (?, ?) on conflict do nothing", caller.id(), author);
    }

    @Allow(SIGNED_IN)
    @DeleteMapping("/me/follows/{name}")
    @ResponseStatus(NO_CONTENT)
    void unfollow(@AuthenticationPrincipal Account caller, @PathVariable String name) {
        sql.update(
                "delete from follow where follower_id = ? and author_id = ?",
                caller.id(),
                accounts.require(name).id());
    }
}
