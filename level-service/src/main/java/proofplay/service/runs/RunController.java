package proofplay.service.runs;

import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import java.io.IOException;
import java.io.InputStream;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.Json;
import proofplay.api.files.FileKind;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.api.wire.Page;
import proofplay.api.wire.RunStatus;
import proofplay.api.wire.RunSummary;
import proofplay.api.wire.VersionStatus;
import proofplay.rules.Fingerprint;
import proofplay.rules.Metric;
import proofplay.service.accounts.Account;
import proofplay.service.http.BodyLimit;
import proofplay.service.http.Paging;
import proofplay.service.http.Refusal;
import proofplay.service.jobs.Jobs;
import proofplay.service.publishing.LevelVersion;
import proofplay.service.publishing.Visibility;
import tools.jackson.core.type.TypeReference;

/** Submitting runs, and reading them and their leaderboards. */
@RestController
@RequestMapping("/api/v1")
class RunController {
    private final Visibility visibility;
    private final JdbcClient jdbc;
    private final Jobs jobs;
    private final ReplayRun replay;
    private final TransactionTemplate transaction;

    private record Ranked(LeaderboardEntry entry, long score) {}

    RunController(
            Visibility visibility, JdbcClient jdbc, Jobs jobs, ReplayRun replay, TransactionTemplate transaction) {
        this.visibility = visibility;
        this.jdbc = jdbc;
        this.jobs = jobs;
        this.replay = replay;
        this.transaction = transaction;
    }

    @PostMapping("/levels/{id}/versions/{n}/runs")
    @ResponseStatus(HttpStatus.ACCEPTED)
    @RequestBody(
            description = "A solution file",
            content = @Content(mediaType = "application/json", schema = @Schema(type = "object")))
    RunSummary submit(
            @AuthenticationPrincipal Account caller, @PathVariable String id, @PathVariable int n, InputStream body)
            throws IOException {
        LevelVersion version = visibility.version(id, n, caller);
        if (version.summary().status() != VersionStatus.PUBLISHED) {
            throw new Refusal(HttpStatus.CONFLICT, "This version is not published, so it takes no runs.");
        }
        String solution =
                GameFiles.toJson(GameFiles.readSolution(version.level().game(), BodyLimit.read(FileKind.SOLUTION, body))
                        .value());
        List<Object> key = List.of(version.id(), caller.id(), Fingerprint.sha256(solution));
        transaction.executeWithoutResult(status -> jdbc.sql("""
                insert into run (version_id, player_id, solution_hash, solution, status, created_at)
                values (?, ?, ?, ?, 'PENDING', now()) on conflict do nothing returning id""")
                .params(key)
                .param(solution)
                .query(Long.class)
                .optional()
                .ifPresent(run -> jobs.add(replay, run)));
        return run(jdbc.sql("select id::text from run where version_id = ? and player_id = ? and solution_hash = ?")
                .params(key)
                .query(String.class)
                .single());
    }

    @GetMapping("/runs/{id}")
    RunSummary run(@PathVariable String id) {
        return jdbc.sql("""
                select r.status, r.verdict, r.reason, r.message, r.metrics, r.created_at, v.level_id, v.number, a.username
                from run r join level_version v on v.id = r.version_id join account a on a.id = r.player_id where r.id = ?""")
                .param(id.matches("\\d{1,18}") ? Long.parseLong(id) : 0L)
                .query((row, index) -> new RunSummary(
                        id,
                        row.getString("level_id"),
                        row.getInt("number"),
                        row.getString("username"),
                        RunStatus.valueOf(row.getString("status")),
                        row.getString("verdict"),
                        row.getString("reason"),
                        row.getString("message"),
                        row.getString("metrics") == null ? null : metrics(row),
                        row.getTimestamp("created_at").toInstant()))
                .optional()
                .orElseThrow(() -> new Refusal(HttpStatus.NOT_FOUND, "There is no run with this id."));
    }

    @GetMapping("/levels/{id}/versions/{n}/leaderboard")
    Page<LeaderboardEntry> leaderboard(
            @AuthenticationPrincipal @Nullable Account caller,
            @PathVariable String id,
            @PathVariable int n,
            @RequestParam(defaultValue = "") String metric,
            @ParameterObject Paging paging) {
        LevelVersion version = visibility.version(id, n, caller);
        List<String> metrics =
                version.level().game().metrics().stream().map(Metric::id).toList();
        if (!metric.isEmpty() && !metrics.contains(metric)) {
            throw new Refusal(HttpStatus.BAD_REQUEST, "The metric must be one of " + String.join(", ", metrics) + ".");
        }
        long above = paging.after(2, 0);
        List<Ranked> rows = jdbc.sql("""
                select b.score, r.id, r.metrics, r.created_at, a.username
                from best_run b join run r on r.id = b.run_id join account a on a.id = b.player_id
                where b.version_id = ? and b.metric = ? and (b.score, b.run_id) > (?, ?) order by b.score, b.run_id limit ?""")
                .params(
                        version.id(),
                        metric.isEmpty() ? metrics.get(0) : metric,
                        paging.after(0, Long.MIN_VALUE),
                        paging.after(1, 0),
                        paging.rows())
                .query((row, index) -> new Ranked(
                        new LeaderboardEntry(
                                above + index + 1,
                                row.getString("username"),
                                metrics(row),
                                row.getString("id"),
                                row.getTimestamp("created_at").toInstant()),
                        row.getLong("score")))
                .list();
        return paging.page(
                rows,
                Ranked::entry,
                last -> last.score() + "." + last.entry().run() + "."
                        + last.entry().rank());
    }

    private static Map<String, Long> metrics(ResultSet row) throws SQLException {
        return Json.MAPPER.readValue(row.getString("metrics"), new TypeReference<>() {});
    }
}
