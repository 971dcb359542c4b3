package proofplay.cli.games;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proofplay.api.client.ApiException;
import proofplay.api.client.ProofplayClient;
import proofplay.api.client.Shelves;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Licence;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.api.wire.community.LevelCollection;
import proofplay.cli.author.Output;
import proofplay.rules.Fingerprint;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.wasm.Conversion;

/** Sends batches to a site, at the pace that it allows. A level that the account has uploaded before, known by its fingerprint, is not sent again. */
final class Importer {
    /** The collection is brought up to date so often, in case the import is cut short. */
    private static final int BETWEEN_SAVES = 200;

    private static final int LONGEST_PAGE = 100;
    private static final int MOST_REFUSALS_IN_A_ROW = 60;
    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final Duration BETWEEN_REPORTS = Duration.ofSeconds(2);

    private final ProofplayClient client;
    private final Licence licence;
    private final @Nullable Audience chosen;
    private final Output output;
    private final Map<String, VersionSummary> uploaded = new HashMap<>();
    private final Set<String> previewed = new HashSet<>();
    private long reportedAt = System.nanoTime();
    private boolean toldOfLimits;

    /** {@code status} is a version's, or {@code present} for a level that the site had, {@code duplicate} for one that the batch has twice, or {@code refused}. A dry run says {@code new} of one that it would send. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Result(
            String title,
            String status,
            @Nullable String id,
            @Nullable String reason,
            @Nullable String collection) {}

    /** What became of a board. {@code version} is null unless the level is the account's own. {@code refusal} says why it was not sent, or not taken. */
    private record Sent(
            Conversion.Board board,
            @Nullable String id,
            @Nullable VersionSummary version,
            boolean fresh,
            @Nullable String refusal) {}

    /** {@code chosen} is null unless the user named a visibility. */
    Importer(ProofplayClient client, Licence licence, @Nullable Audience chosen, Output output) {
        this.client = client;
        this.licence = licence;
        this.chosen = chosen;
        this.output = output;
        Pages.all(client::myUploads)
                .forEach(version -> uploaded.merge(
                        version.fingerprint(),
                        version,
                        (newer, older) -> newer.status() == VersionStatus.REJECTED ? older : newer));
    }

    List<ImportPlan.Step> plan(List<Batch> batches) {
        return new ImportPlan(client.collections().sources().items(), uploaded, this::levelsIn).steps(batches);
    }

    /** Says what {@link #send} would do, and gives the exit code. */
    int preview(ImportPlan.Step step) {
        String collection = existing(step.target());
        Map<String, Integer> counts = new TreeMap<>();
        Set<String> seen = new HashSet<>();
        for (Conversion.Board board : step.batch().boards()) {
            Level level = board.level();
            if (level == null) {
                output.invalid(board.title(), board.errors());
                counts.merge("invalid", 1, Integer::sum);
                continue;
            }
            warn(board);
            String fingerprint = Fingerprint.of(level);
            VersionSummary known = known(board, level);
            String status = !seen.add(fingerprint)
                    ? "duplicate"
                    : known == null
                            ? previewed.add(fingerprint) ? "new" : "present"
                            : known.status() == VersionStatus.PUBLISHED
                                    ? "present"
                                    : known.status().word();
            print(new Result(board.title(), status, known == null ? null : known.id(), null, collection));
            counts.merge(status, 1, Integer::sum);
        }
        Audience visibility = visibility(step.target());
        return sumUp(
                step.batch(),
                counts,
                step.batch().fingerprints().isEmpty()
                        ? ""
                        : "New levels would be " + visibility.word() + ", in "
                                + (collection != null
                                        ? link(collection)
                                        : visibility == Audience.PUBLIC
                                                ? "a new shared collection."
                                                : "a new private collection."));
    }

    /** Gives the exit code. */
    int send(ImportPlan.Step step) {
        Batch batch = step.batch();
        Audience visibility = visibility(step.target());
        ImportPlan.Target target = step.target() instanceof ImportPlan.Target.New
                        && !batch.fingerprints().isEmpty()
                ? create(batch, visibility)
                : step.target();
        String collection = existing(target);
        Optional<ImportedCollection> filling = target instanceof ImportPlan.Target.Imported imported
                ? Optional.of(new ImportedCollection(this::change, batch, imported, visibility))
                : Optional.empty();
        List<Sent> sent = new ArrayList<>();
        int unsaved = 0;
        Map<String, String> titles = new HashMap<>();
        for (Conversion.Board board : batch.boards()) {
            Sent one = upload(board, visibility);
            String twin = one.version() == null
                    ? null
                    : titles.putIfAbsent(one.version().fingerprint(), board.title());
            sent.add(
                    twin == null
                            ? one
                            : new Sent(
                                    board,
                                    one.id(),
                                    one.version(),
                                    false,
                                    "It is the same level as \"" + twin + "\"."));
            report(batch.title() + ": sent " + sent.size() + " of "
                    + batch.boards().size());
            // At the pace of the rate limits, each level is worth saving.
            if (sent.getLast().fresh() && (++unsaved == BETWEEN_SAVES || toldOfLimits)) {
                filling.ifPresent(own -> own.include(levels(sent)));
                unsaved = 0;
            }
        }
        filling.ifPresent(own -> own.include(levels(sent)));
        Map<String, VersionSummary> latest = latest(sent);
        Map<String, Integer> counts = new TreeMap<>();
        // A site may keep a later board as the next version of a rejected level, so one id can have both verdicts.
        Map<String, Boolean> rejected = new HashMap<>();
        for (int i = 0; i < sent.size(); i++) {
            String status = conclude(sent.get(i), latest, collection);
            String id = sent.get(i).id();
            if (id != null && !status.equals("duplicate")) {
                rejected.merge(id, status.equals(VersionStatus.REJECTED.word()), Boolean::logicalAnd);
            }
            counts.merge(status, 1, Integer::sum);
            report(batch.title() + ": proved " + (i + 1) + " of " + sent.size());
        }
        filling.ifPresent(own -> {
            rejected.keySet().stream()
                    .filter(id -> rejected.getOrDefault(id, false))
                    .forEach(own::remove);
            own.finish(levels(sent));
        });
        if (chosen != null && counts.containsKey("present")) {
            System.err.println(batch.title() + ": the levels that were present keep their visibility.");
        }
        return sumUp(batch, counts, collection == null ? "" : link(collection));
    }

    private static int sumUp(Batch batch, Map<String, Integer> counts, String where) {
        System.err.println(batch.title() + ": "
                + counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + count.getKey())
                        .collect(Collectors.joining(", "))
                + ". " + where);
        return counts.containsKey("invalid")
                ? Output.BAD_INPUT
                : counts.containsKey("rejected") || counts.containsKey("refused") ? Output.NEGATIVE : 0;
    }

    private String link(String collection) {
        return client.server() + "/collections/" + collection;
    }

    /** A source that was imported out of sight stays so, although a later run names no visibility. */
    private Audience visibility(ImportPlan.Target target) {
        if (chosen != null) {
            return chosen;
        }
        return target instanceof ImportPlan.Target.Imported imported && imported.source() != null
                ? imported.source().visibility()
                : Audience.PUBLIC;
    }

    private static @Nullable String existing(ImportPlan.Target target) {
        return switch (target) {
            case ImportPlan.Target.New none -> null;
            case ImportPlan.Target.Imported imported -> imported.collection().id();
            case ImportPlan.Target.Complete complete -> complete.collection().id();
        };
    }

    private ImportPlan.Target create(Batch batch, Audience visibility) {
        ImportSource source = ImportSource.of(batch, visibility).with(ImportSource.hash(List.of()), visibility);
        LevelCollection made = paced(() -> client.collections()
                .create(
                        new LevelCollection.Edit(batch.title(), batch.notes(), visibility == Audience.PUBLIC),
                        source.write()));
        return new ImportPlan.Target.Imported(made, List.of(), source);
    }

    private List<String> levelsIn(String collection) {
        return Pages.<LevelCollection.Item>all(cursor -> client.collections().items(collection, cursor, LONGEST_PAGE))
                .stream()
                .flatMap(item -> Stream.ofNullable(item.level()))
                .map(LevelSummary::id)
                .toList();
    }

    /** The upload that makes sending a board needless. One that was rejected is sent again only with a solution. */
    private @Nullable VersionSummary known(Conversion.Board board, Level level) {
        VersionSummary known = uploaded.get(Fingerprint.of(level));
        return known != null && (known.status() != VersionStatus.REJECTED || board.solution() == null) ? known : null;
    }

    private static void warn(Conversion.Board board) {
        if (!board.warning().isEmpty()) {
            System.err.println(board.title() + ": warning: " + board.warning());
        }
    }

    private Sent upload(Conversion.Board board, Audience visibility) {
        Level level = board.level();
        if (level == null) {
            return new Sent(board, null, null, false, null);
        }
        warn(board);
        Solution solution = board.solution();
        VersionSummary known = known(board, level);
        if (known != null) {
            return new Sent(board, known.id(), known, false, null);
        }
        try {
            VersionSummary version = paced(() -> client.authoring()
                    .publish(
                            GameFiles.toJson(level).getBytes(UTF_8),
                            solution == null ? null : GameFiles.toJson(solution).getBytes(UTF_8),
                            new LevelSettings(visibility, licence, null)));
            uploaded.put(version.fingerprint(), version);
            return new Sent(board, version.id(), version, true, null);
        } catch (ApiException.Refused e) {
            if (e.status() != 409 && e.status() != 422) {
                throw e;
            }
            return new Sent(board, e.problem().duplicateOf(), null, false, e.getMessage());
        }
    }

    private static List<String> levels(List<Sent> sent) {
        return sent.stream()
                .filter(each -> each.version() == null || each.version().status() != VersionStatus.REJECTED)
                .flatMap(each -> Stream.ofNullable(each.id()))
                .distinct()
                .toList();
    }

    private void change(Consumer<Shelves> call) {
        paced(() -> {
            call.accept(client.collections());
            return call;
        });
    }

    /** The newest uploads by fingerprint, as many as were just sent. Most have their verdicts by now, and a page of them is one request. */
    private Map<String, VersionSummary> latest(List<Sent> sent) {
        Map<String, VersionSummary> latest = new HashMap<>();
        Pages.first(sent.stream().filter(Sent::fresh).count(), client::myUploads)
                .forEach(version -> latest.putIfAbsent(version.fingerprint(), version));
        return latest;
    }

    /** Waits for a level's verdict, prints it, and gives its word. */
    private String conclude(Sent sent, Map<String, VersionSummary> latest, @Nullable String collection) {
        String title = sent.board().title();
        if (sent.board().level() == null) {
            output.invalid(title, sent.board().errors());
            return "invalid";
        }
        VersionSummary version = sent.version();
        String status = sent.id() == null ? "refused" : "present";
        String reason = sent.refusal();
        if (version != null && reason != null) {
            status = "duplicate";
        } else if (version != null && (sent.fresh() || version.status() != VersionStatus.PUBLISHED)) {
            VersionSummary seen = latest.getOrDefault(version.fingerprint(), version);
            VersionSummary verdict =
                    seen.status() == VersionStatus.PENDING ? client.awaitVerdict(seen, PATIENCE) : seen;
            status = verdict.status().word();
            reason = verdict.reason();
        }
        print(new Result(title, status, sent.id(), reason, collection));
        return status;
    }

    private void print(Result result) {
        output.result(
                result,
                result.title() + ": " + result.status() + (result.id() == null ? "" : ", " + result.id())
                        + (result.reason() == null ? "" : ". " + result.reason()));
    }

    private <T> T paced(Supplier<T> call) {
        for (int refusals = 0; ; refusals++) {
            try {
                return call.get();
            } catch (ApiException.Refused e) {
                if (e.retryAfter() == 0 || refusals == MOST_REFUSALS_IN_A_ROW) {
                    throw e;
                }
                System.err.println("Waiting " + e.retryAfter() + " s. " + e.getMessage());
                if (e.getMessage().startsWith("Too many") && !toldOfLimits) {
                    toldOfLimits = true;
                    System.err.println(
                            "An admin can lift this limit for you, under Moderation, Games. You may also stop now, and run this again later.");
                }
                LockSupport.parkNanos(Duration.ofSeconds(e.retryAfter()).toNanos());
            }
        }
    }

    private void report(String progress) {
        if (System.nanoTime() - reportedAt > BETWEEN_REPORTS.toNanos()) {
            reportedAt = System.nanoTime();
            System.err.println(progress);
        }
    }
}
