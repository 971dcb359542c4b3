package proofplay.service.solving;

import static org.springframework.http.HttpStatus.SERVICE_UNAVAILABLE;
import static proofplay.service.access.Who.ANYONE;
import static proofplay.service.access.Who.MEMBER;

import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClientException;
import org.springframework.web.multipart.MultipartFile;
import proofplay.api.files.FileKind;
import proofplay.api.files.GameFiles;
import proofplay.api.verifier.HintRequest;
import proofplay.api.verifier.HintResponse;
import proofplay.api.verifier.SolveRequest;
import proofplay.api.verifier.SolveResponse;
import proofplay.api.verifier.SolverStatus;
import proofplay.api.wire.Analysis;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Page;
import proofplay.service.access.Allow;
import proofplay.service.access.Limit;
import proofplay.service.accounts.Account;
import proofplay.service.http.BodyLimit;
import proofplay.service.http.Sql;
import proofplay.service.jobs.Verifier;
import proofplay.service.publishing.LevelVersion;
import proofplay.service.publishing.StoredLevel;
import proofplay.service.publishing.Upload;
import proofplay.service.publishing.Versions;
import proofplay.service.publishing.Visibility;
import proofplay.service.ranking.Cards;

/** The solver's routes. Reviews and hints answer within the request, on a shorter budget. */
@RestController
@RequestMapping("/api/v1")
class SolverController {
    private static final int REVIEW_SECONDS = 15;
    private static final int HINT_SECONDS = 8;

    private final Verifier verifier;
    private final Visibility visibility;
    private final Versions versions;
    private final Analyses analyses;
    private final Cards cards;
    private final Sql sql;

    SolverController(
            Verifier verifier, Visibility visibility, Versions versions, Analyses analyses, Cards cards, Sql sql) {
        this.verifier = verifier;
        this.visibility = visibility;
        this.versions = versions;
        this.analyses = analyses;
        this.cards = cards;
        this.sql = sql;
    }

    @Allow(value = MEMBER, limits = Limit.REVIEWS)
    @PostMapping(path = "/reviews", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    SolveResponse review(
            @RequestPart MultipartFile level, @RequestPart(required = false) @Nullable MultipartFile solution)
            throws IOException {
        Upload upload = Upload.read(level, solution, null);
        return verifier.ask(
                SolveRequest.PATH,
                new SolveRequest(
                        upload.content(), upload.solution(), Math.min(REVIEW_SECONDS, verifier.solverSeconds())),
                SolveResponse.class);
    }

    /** From then on, a member's runs on this version are marked as made with hints, whatever their program says. */
    @Allow(value = ANYONE, limits = Limit.HINTS)
    @PostMapping("/levels/{id}/versions/{n}/hints")
    @RequestBody(
            description = "The solution so far",
            content = @Content(mediaType = "application/json", schema = @Schema(type = "object")))
    HintResponse hint(
            @AuthenticationPrincipal @Nullable Account caller,
            @PathVariable String id,
            @PathVariable int n,
            InputStream body)
            throws IOException {
        StoredLevel level = visibility.level(id, caller);
        LevelVersion version = visibility.version(level, n, caller);
        String position = GameFiles.toJson(GameFiles.readSolution(level.game(), BodyLimit.read(FileKind.SOLUTION, body))
                .value());
        HintResponse hint = verifier.ask(
                HintRequest.PATH,
                new HintRequest(
                        versions.texts(version).content(), position, Math.min(HINT_SECONDS, verifier.solverSeconds())),
                HintResponse.class);
        if (caller != null && hint.status() == SolverStatus.SOLVED) {
            sql.update("insert into hint_taken values (?, ?) on conflict do nothing", version.id(), caller.id());
        }
        return hint;
    }

    @Allow(ANYONE)
    @GetMapping("/levels/{id}/versions/{n}/analysis")
    Analysis analysis(@AuthenticationPrincipal @Nullable Account caller, @PathVariable String id, @PathVariable int n) {
        return analyses.of(visibility.version(id, n, caller).id()).orElse(new Analysis(false, null, null));
    }

    /** The latest daily level of each game. */
    @Allow(ANYONE)
    @GetMapping("/daily")
    Page<LevelSummary> daily(@AuthenticationPrincipal @Nullable Account caller) {
        return new Page<>(
                cards.of(
                        sql.column(
                                Long.class,
                                "select distinct on (d.game) l.serial from daily_level d join level l on l.id = d.level_id and l.listed order by d.game desc, d.day desc"),
                        caller),
                null);
    }

    @ExceptionHandler(RestClientException.class)
    ResponseEntity<ProblemDetail> busy() {
        return ResponseEntity.status(SERVICE_UNAVAILABLE)
                .header(HttpHeaders.RETRY_AFTER, "10")
                .body(ProblemDetail.forStatusAndDetail(
                        SERVICE_UNAVAILABLE, "The solver is busy or down. Try again shortly."));
    }
}
