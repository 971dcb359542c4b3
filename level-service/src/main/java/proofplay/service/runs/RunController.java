package proofplay.service.runs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.springframework.http.HttpStatus.ACCEPTED;
import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Who.ANYONE;
import static proofplay.service.access.Who.MEMBER;

import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.files.FileKind;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.RunStatus;
import proofplay.api.wire.RunSummary;
import proofplay.rules.Fingerprint;
import proofplay.service.access.Allow;
import proofplay.service.access.Limit;
import proofplay.service.accounts.Account;
import proofplay.service.http.BodyLimit;
import proofplay.service.http.Given;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;
import proofplay.service.jobs.Jobs;
import proofplay.service.publishing.LevelVersion;
import proofplay.service.publishing.StoredLevel;
import proofplay.service.publishing.Visibility;

/** Submitting runs, and reading them. */
@RestController
@RequestMapping("/api/v1")
class RunController {
    private final Visibility visibility;
    private final Sql sql;
    private final Jobs jobs;
    private final ReplayRun replay;
    private final Plays plays;
    private final Spoilers spoilers;
    private final TransactionTemplate transaction;

    RunController(
            Visibility visibility,
            Sql sql,
            Jobs jobs,
            ReplayRun replay,
            Plays plays,
            Spoilers spoilers,
            TransactionTemplate transaction) {
        this.visibility = visibility;
        this.sql = sql;
        this.jobs = jobs;
        this.replay = replay;
        this.plays = plays;
        this.spoilers = spoilers;
        this.transaction = transaction;
    }

    @Transactional
    @Allow(value = MEMBER, limits = Limit.EDITS)
    @PostMapping("/levels/{id}/attempts")
    @ResponseStatus(NO_CONTENT)
    void attempt(@AuthenticationPrincipal Account caller, @PathVariable String id) {
        plays.started(visibility.lockedLevel(id, caller), caller.id());
    }

    @Allow(value = MEMBER, limits = Limit.RUNS)
    @PostMapping("/levels/{id}/versions/{n}/runs")
    @ResponseStatus(ACCEPTED)
    @RequestBody(
            description = "A solution file",
            content = @Content(mediaType = "application/json", schema = @Schema(type = "object")))
    RunSummary submit(
            @AuthenticationPrincipal Account caller,
            @PathVariable String id,
            @PathVariable int n,
            InputStream body,
            HttpServletRequest request)
            throws IOException {
        // The body comes first: asking for a parameter would consume one that is sent as a form, which curl does by
        // default.
        byte[] file = BodyLimit.read(FileKind.SOLUTION, body);
        boolean hinted = Boolean.parseBoolean(request.getParameter("hinted"));
        StoredLevel level = visibility.level(id, caller);
        LevelVersion version = visibility.version(level, n, caller);
        if (!version.isPublished()) {
            throw new Refusal(CONFLICT, "This version is not published, so it takes no runs.");
        }
        String solution =
                GameFiles.toJson(GameFiles.readSolution(level.game(), file).value());
        String hash = Fingerprint.sha256(solution);
        Map<String, Object> run = Map.of(
                "version", version.id(), "player", caller.id(), "hash", hash, "solution", solution, "hinted", hinted);
        return transaction
                .execute(status -> store(run, caller))
                .map(stored -> stored.summary(level.id(), n, caller.username()))
                .or(() -> find(
                        "r.version_id = ? and r.player_id = ? and r.solution_hash = ?",
                        version.id(),
                        caller.id(),
                        hash))
                .orElseThrow(RunController::noRun);
    }

    private record Stored(long id, Instant createdAt, boolean hinted) {
        RunSummary summary(String level, int version, String player) {
            return new RunSummary(
                    String.valueOf(id),
                    level,
                    version,
                    player,
                    RunStatus.PENDING,
                    null,
                    null,
                    null,
                    null,
                    createdAt,
                    hinted,
                    false,
                    false);
        }
    }

    /** Empty if the player has sent the same before. */
    private Optional<Stored> store(Map<String, Object> run, Account player) {
        Optional<Stored> stored = sql.first(Stored.class, """
    insert into run (version_id, player_id, solution_hash, solution, hinted) values (:version, :player, :hash, :solution,
        :hinted or exists (select from hint_taken where version_id = :version and account_id = :player))
    on conflict do nothing returning id, created_at, hinted""", run);
        stored.ifPresent(added -> jobs.admit(replay, added.id(), player.id()));
        return stored;
    }

    @Allow(ANYONE)
    @GetMapping("/runs/{run}")
    RunSummary run(@AuthenticationPrincipal @Nullable Account caller, @PathVariable String run) {
        return find(
                        "r.id = ? and (? or ((l.reachable or l.author_id = ?) and (not r.struck or r.player_id = ?)))",
                        Given.id(run),
                        Account.moderates(caller),
                        Account.idOf(caller),
                        Account.idOf(caller))
                .orElseThrow(RunController::noRun);
    }

    @Allow(ANYONE)
    @GetMapping(path = "/runs/{run}/solution", produces = MediaType.APPLICATION_JSON_VALUE)
    byte[] solution(@AuthenticationPrincipal @Nullable Account caller, @PathVariable String run) {
        RunSummary summary = run(caller, run);
        boolean own = caller != null && caller.username().equals(summary.player());
        if (!own && !spoilers.areOpen(visibility.level(summary.level(), caller), caller)) {
            throw new Refusal(FORBIDDEN, "Beat this level first, and then you can see how others did it.");
        }
        return sql.value(String.class, "select solution from run where id = ?", Given.id(run))
                .orElseThrow(RunController::noRun)
                .getBytes(UTF_8);
    }

    private Optional<RunSummary> find(String condition, Object... values) {
        return sql.first(RunSummary.class, """
    select r.id, l.id as level, v.number as version, a.username as player, r.status, r.verdict, r.reason, r.message,
        r.metrics, r.created_at, r.hinted, r.struck, %s as optimal
    from run r join level_version v on v.id = r.version_id join level l on l.id = v.level_id
        join account a on a.id = r.player_id
    where %s""".formatted(Runs.OPTIMAL, condition), values);
    }

    private static Refusal noRun() {
        return Refusal.noSuch("run with this id");
    }
}
