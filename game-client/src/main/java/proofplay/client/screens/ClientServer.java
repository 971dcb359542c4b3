package proofplay.client.screens;

import static java.nio.charset.StandardCharsets.UTF_8;
import static proofplay.view.Texts.tr;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import proofplay.api.Json;
import proofplay.api.client.ApiException;
import proofplay.api.files.DraftFiles;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.DraftOptions;
import proofplay.api.wire.DraftReading;
import proofplay.api.wire.DraftSave;
import proofplay.api.wire.FileError;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Release;
import proofplay.api.wire.VersionStatus;
import proofplay.client.store.Site;
import proofplay.rules.GameRegistry;
import proofplay.rules.Level;
import proofplay.rules.LevelInfo;
import proofplay.rules.Solution;
import proofplay.solvers.Effort;
import proofplay.solvers.Outcome;
import proofplay.solvers.Solver;
import proofplay.solvers.Solvers;
import proofplay.view.drafts.Contents;
import proofplay.view.drafts.Draft;
import proofplay.view.drafts.Origin;
import proofplay.view.drafts.PublishOptions;
import proofplay.view.drafts.Server;
import proofplay.view.edit.Review;
import proofplay.view.saves.BoardKey;

/** The editor's calls, each on a worker thread. Files are read, and the solver runs, on this machine. */
final class ClientServer implements Server {
    private static final Duration SOLVER_PATIENCE = Duration.ofSeconds(15);

    private final Shell shell;
    private final Site site;
    private @Nullable Effort solving;

    ClientServer(Shell shell) {
        this.shell = shell;
        site = shell.site();
    }

    @Override
    public String member() {
        return site.player().orElse("");
    }

    @Override
    public void list(Consumer<List<Draft>> done, Failed failed) {
        call(
                () -> site.api().authoring().drafts().items().stream()
                        .map(ClientServer::draft)
                        .toList(),
                done,
                failed);
    }

    @Override
    public void fetch(long id, Consumer<Draft> done, Failed failed) {
        call(() -> draft(site.api().authoring().draft(id)), done, failed);
    }

    @Override
    public void save(Draft draft, Consumer<Draft> done, Failed failed) {
        Contents contents = draft.contents();
        Origin origin = draft.origin();
        call(
                () -> draft(site.api()
                        .authoring()
                        .saveDraft(new DraftSave(
                                draft.id(),
                                draft.revision(),
                                contents.title(),
                                contents.level(),
                                contents.solution(),
                                options(contents.options()),
                                origin.updates(),
                                origin.base(),
                                origin.remixOf(),
                                origin.copyOf()))),
                done,
                failed);
    }

    @Override
    public void delete(long id, long revision, Runnable done, Failed failed) {
        call(
                () -> {
                    site.api().authoring().deleteDraft(id, revision);
                    return true;
                },
                deleted -> done.run(),
                failed);
    }

    @Override
    public String write(Map<String, Object> tree) {
        return Json.write(tree);
    }

    /** The id of an outside game that a draft is for; otherwise empty, or a built-in game's. */
    static String gameOf(Contents contents) {
        return GameFiles.outsideGame(contents.level().getBytes(UTF_8))
                .orElseGet(() -> Contents.gameIn(contents.level()));
    }

    @Override
    public void read(Contents contents, Consumer<Reading> done, Failed failed) {
        byte[] level = contents.level().getBytes(UTF_8);
        call(
                () -> {
                    GameRegistry games = shell.gamesWith(gameOf(contents));
                    DraftReading read =
                            DraftFiles.read(games, level, contents.solution().getBytes(UTF_8));
                    return new Reading(
                            games,
                            read.level(),
                            read.solution(),
                            read.errors().stream().map(FileError::describe).toList());
                },
                done,
                failed);
    }

    @Override
    public boolean reviewsForVisitors() {
        return true;
    }

    /** A new question stops the one before. */
    @Override
    public void review(Level level, @Nullable Solution own, Consumer<Review> done, Failed failed) {
        if (solving != null) {
            solving.cancel();
        }
        Effort effort = Effort.of(SOLVER_PATIENCE);
        solving = effort;
        call(
                () -> {
                    Solver solver = Solvers.of(level.game())
                            .orElseThrow(() -> new IllegalArgumentException(
                                    tr("{0} has no solver.", level.game().name())));
                    var found = solver.review(level, own, effort);
                    if (found.outcome() instanceof Outcome.Solved) {
                        site.hints().noteSolved(BoardKey.of(level), site.member());
                    }
                    List<List<String>> table = found.report() == null
                            ? List.of()
                            : Review.table(
                                    found.report().columns(), found.report().rows());
                    return switch (found.outcome()) {
                        case Outcome.Solved win ->
                            new Review(
                                    level,
                                    win.optimal() ? Review.Status.OPTIMAL : Review.Status.SOLVED,
                                    win.solution(),
                                    solver.par(win.metrics()),
                                    "",
                                    found.shortcut(),
                                    found.unneeded(),
                                    table);
                        case Outcome.Unsolvable no ->
                            new Review(
                                    level,
                                    Review.Status.IMPOSSIBLE,
                                    no.attempt(),
                                    Map.of(),
                                    no.reason(),
                                    false,
                                    List.of(),
                                    table);
                        case Outcome.Unknown unknown ->
                            new Review(
                                    level,
                                    Review.Status.UNKNOWN,
                                    null,
                                    Map.of(),
                                    unknown.reason(),
                                    false,
                                    List.of(),
                                    table);
                    };
                },
                done,
                failed);
    }

    @Override
    public void sharedBoard(String id, Level level, Consumer<Integer> done, Failed failed) {
        call(() -> site.api().editing().sharedBoard(id, GameFiles.toJson(level)).orElse(0), done, failed);
    }

    @Override
    public void details(String id, int version, Consumer<VersionDetails> done, Failed failed) {
        call(
                () -> {
                    if (version == 0) {
                        LevelSummary level = site.api().level(id);
                        return new VersionDetails(
                                Objects.requireNonNullElse(level.version(), 0),
                                level.title(),
                                level.description(),
                                level.tags());
                    }
                    LevelInfo info = site.api().editing().details(id, version);
                    return new VersionDetails(version, info.title(), info.description(), info.tags());
                },
                done,
                failed);
    }

    @Override
    public void publish(Upload upload, Consumer<Published> done, Failed failed) {
        Solution solution = upload.solution();
        call(
                () -> site.api()
                        .editing()
                        .release(new Release(
                                GameFiles.toJson(upload.level()),
                                solution == null ? "" : GameFiles.toJson(solution),
                                options(upload.options()),
                                upload.draft().id(),
                                upload.draft().origin().updates(),
                                upload.base(),
                                upload.draft().origin().remixOf())),
                version -> {
                    if (version.status() == VersionStatus.REJECTED) {
                        failed.with(422, tr("The server rejected it. {0}", String.valueOf(version.reason())));
                    } else {
                        done.accept(new Published(
                                version.id(), version.version(), version.status() == VersionStatus.PUBLISHED));
                    }
                },
                failed);
    }

    private <T> void call(Callable<T> work, Consumer<T> done, Failed failed) {
        shell.profile
                .jobs()
                .run(
                        () -> true,
                        () -> {
                            try {
                                return work.call();
                            } catch (ApiException.Refused e) {
                                site.endedBy(e);
                                throw e;
                            }
                        },
                        done,
                        failure -> failed.with(
                                failure instanceof ApiException.Refused refused ? refused.status() : 0,
                                Words.of(failure)));
    }

    static Draft draft(proofplay.api.wire.Draft sent) {
        DraftOptions options = Objects.requireNonNullElse(sent.options(), DraftOptions.NONE);
        return Draft.fromServer(
                sent.id(),
                sent.revision(),
                new Origin(
                        Objects.toString(sent.updates(), ""),
                        Objects.requireNonNullElse(sent.base(), 0),
                        Objects.toString(sent.remixOf(), ""),
                        0),
                new Contents(
                        sent.title(),
                        sent.level(),
                        sent.solution(),
                        new PublishOptions(options.visibility(), options.licence(), options.changelog())),
                sent.savedAt().toEpochMilli());
    }

    private static DraftOptions options(PublishOptions options) {
        return new DraftOptions(options.visibility(), options.licence(), options.changelog());
    }
}
