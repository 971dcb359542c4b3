package proofplay.cli.games;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proofplay.api.client.ApiException;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.LevelSettings;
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

    private static final int MOST_REFUSALS_IN_A_ROW = 60;
    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final Duration BETWEEN_REPORTS = Duration.ofSeconds(2);

    private final ProofplayClient client;
    private final LevelSettings settings;
    private final Output output;
    private final Map<String, VersionSummary> uploaded = new HashMap<>();
    private long reportedAt = System.nanoTime();
    private boolean toldOfLimits;

    /** {@code status} is a version's, or {@code present} for a level that the site had, {@code duplicate} for one that the batch has twice, or {@code refused}. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Result(
            String title,
            String status,
            @Nullable String id,
            @Nullable String reason,
            String collection) {}

    /** What became of a board. {@code version} is null unless the level is the account's own. {@code refusal} says why it was not sent, or not taken. */
    private record Sent(
            Conversion.Board board,
            @Nullable String id,
            @Nullable VersionSummary version,
            boolean fresh,
            @Nullable String refusal) {}

    Importer(ProofplayClient client, LevelSettings settings, Output output) {
        this.client = client;
        this.settings = settings;
        this.output = output;
        Pages.all(client::myUploads)
                .forEach(version -> uploaded.merge(
                        version.fingerprint(),
                        version,
                        (newer, older) -> newer.status() == VersionStatus.REJECTED ? older : newer));
    }

    /** Gives the exit code. */
    int send(Conversion batch) {
        String collection = collection(batch);
        List<Sent> sent = new ArrayList<>();
        int unsaved = 0;
        Map<String, String> titles = new HashMap<>();
        for (Conversion.Board board : batch.boards()) {
            Sent one = upload(board);
            String twin = one.version() == null
                    ? null
                    : titles.putIfAbsent(one.version().id(), board.title());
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
                arrange(collection, sent);
                unsaved = 0;
            }
        }
        arrange(collection, sent);
        Map<String, VersionSummary> latest = latest(sent);
        Map<String, Integer> counts = new TreeMap<>();
        for (int i = 0; i < sent.size(); i++) {
            counts.merge(conclude(sent.get(i), latest, collection), 1, Integer::sum);
            report(batch.title() + ": proved " + (i + 1) + " of " + sent.size());
        }
        System.err.println(batch.title() + ": "
                + counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + count.getKey())
                        .collect(Collectors.joining(", "))
                + ". " + client.server() + "/collections/" + collection);
        return counts.containsKey("invalid")
                ? Output.BAD_INPUT
                : counts.containsKey("rejected") || counts.containsKey("refused") ? Output.NEGATIVE : 0;
    }

    private String collection(Conversion batch) {
        return client.collections().mine(null).items().stream()
                .filter(own -> own.builtIn() == null && own.title().equals(batch.title()))
                .findFirst()
                .orElseGet(() -> paced(() -> client.collections()
                        .create(new LevelCollection.Edit(
                                batch.title(),
                                Conversion.fit(batch.notes(), LevelCollection.LONGEST_DESCRIPTION),
                                true))))
                .id();
    }

    /** One that was rejected is sent again only with a solution. */
    private Sent upload(Conversion.Board board) {
        Level level = board.level();
        if (level == null) {
            return new Sent(board, null, null, false, null);
        }
        if (!board.warning().isEmpty()) {
            System.err.println(board.title() + ": warning: " + board.warning());
        }
        Solution solution = board.solution();
        VersionSummary known = uploaded.get(Fingerprint.of(level));
        if (known != null && (known.status() != VersionStatus.REJECTED || solution == null)) {
            return new Sent(board, known.id(), known, false, null);
        }
        try {
            VersionSummary version = paced(() -> client.authoring()
                    .publish(
                            GameFiles.toJson(level).getBytes(UTF_8),
                            solution == null ? null : GameFiles.toJson(solution).getBytes(UTF_8),
                            settings));
            uploaded.put(version.fingerprint(), version);
            return new Sent(board, version.id(), version, true, null);
        } catch (ApiException.Refused e) {
            if (e.status() != 409 && e.status() != 422) {
                throw e;
            }
            return new Sent(board, e.problem().duplicateOf(), null, false, e.getMessage());
        }
    }

    private void arrange(String collection, List<Sent> sent) {
        List<String> levels = sent.stream()
                .filter(each -> each.version() == null || each.version().status() != VersionStatus.REJECTED)
                .flatMap(each -> Stream.ofNullable(each.id()))
                .toList();
        paced(() -> {
            client.collections().lead(collection, levels);
            return levels;
        });
    }

    /** The newest uploads by id, as many as were just sent. Most have their verdicts by now, and a page of them is one request. */
    private Map<String, VersionSummary> latest(List<Sent> sent) {
        Map<String, VersionSummary> latest = new HashMap<>();
        Pages.first(sent.stream().filter(Sent::fresh).count(), client::myUploads)
                .forEach(version -> latest.putIfAbsent(version.id(), version));
        return latest;
    }

    /** Waits for a level's verdict, prints it, and gives its word. */
    private String conclude(Sent sent, Map<String, VersionSummary> latest, String collection) {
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
            VersionSummary seen = latest.getOrDefault(version.id(), version);
            VersionSummary verdict =
                    seen.status() == VersionStatus.PENDING ? client.awaitVerdict(seen, PATIENCE) : seen;
            status = verdict.status().word();
            reason = verdict.reason();
            if (verdict.status() == VersionStatus.REJECTED) {
                paced(() -> {
                    client.collections().hold(collection, verdict.id(), false);
                    return verdict;
                });
            }
        }
        output.result(
                new Result(title, status, sent.id(), reason, collection),
                title + ": " + status + (sent.id() == null ? "" : ", " + sent.id())
                        + (reason == null ? "" : ". " + reason));
        return status;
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
