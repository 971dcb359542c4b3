package proofplay.cli.games;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.Audience;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.api.wire.community.CollectionSource;
import proofplay.api.wire.community.LevelCollection;
import proofplay.rules.Fingerprint;
import proofplay.rules.Level;
import proofplay.wasm.Conversion;

/** Boards are told apart by a number, which is also their level's id. Every batch and collection here is titled "Beginner". */
class ImportPlanTest {
    private static final Instant MADE = Instant.EPOCH;

    private final List<CollectionSource> collections = new ArrayList<>();
    private final Map<String, List<String>> levels = new HashMap<>();
    private final Map<String, VersionSummary> uploaded = new HashMap<>();

    @Test
    void aCollectionThatOnlySharesItsTitleIsLeftAlone() {
        have("private", false, null, 1, 9);
        have("empty", true, null);
        have("hand-made", true, null, 1, 8, 9);
        imported("other", file("/a/other.sok", 4, 5));

        assertThat(targets(folder("/a/Beginner", 1, 2, 3))).containsExactly("new");
    }

    @Test
    void twoFilesWithOneTitleKeepTheirOwnCollectionsInAnyOrder() {
        Batch one = file("/a/one.sok", 1, 2);
        Batch two = file("/a/two.sok", 1, 2, 3);
        imported("one", one);
        assertThat(targets(two)).containsExactly("new");
        imported("two", two);

        assertThat(targets(two, one)).containsExactly("two", "one");
        assertThat(targets(file("/b/copy.sok", 1, 2), one)).containsExactly("new", "one");
    }

    @Test
    void aSourceIsKnownAgainWhenItIsEditedMovedOrRenamed() {
        imported("set", file("/a/set.sok", 1, 2, 3));

        assertThat(List.of(
                        file("/a/set.sok", 3, 4, 5),
                        file("/elsewhere/set.sok", 1, 2, 3),
                        file("/elsewhere/set.sok", 1, 2, 4, 5),
                        file("/elsewhere/renamed.sok", 1, 2, 3)))
                .allSatisfy(batch -> assertThat(targets(batch)).containsExactly("set"));
        assertThat(List.of(
                        file("/a/set.sok", 4, 5),
                        file("/elsewhere/set.sok", 1, 4, 5),
                        file("/a/set.sok", 1, 2, 3).withTitle("Another")))
                .allSatisfy(batch -> assertThat(targets(batch)).containsExactly("new"));
    }

    @Test
    void whatRelease020ImportedIsKnownByItsLevelsAndChangedOnlyWhileItIsShared() {
        have("old", true, null, 1, 2, 3);
        have("made private", false, null, 6, 7);

        assertThat(targets(folder("/a/Beginner", 1, 2, 4, 3), folder("/b/Beginner", 6, 7)))
                .containsExactly("old", "made private, unchanged");
        assertThat(targets(folder("/b/Beginner", 6, 7, 8))).containsExactly("new");
    }

    @Test
    void anImportThatWouldPassALimitIsRefusedWhole() {
        Batch full = file("/a/full.sok", 1, 2);
        collections.add(new CollectionSource(
                new LevelCollection("full", "ada", "Beginner", "", true, null, 1999, false),
                MADE,
                ImportSource.of(full, Audience.PUBLIC).write()));
        levels.put("full", List.of());
        IntStream.range(0, 98).forEach(i -> have("own " + i, false, null));

        assertThat(targets(file("/a/1.sok", 3, 4))).containsExactly("new");
        assertThatThrownBy(() -> targets(file("/a/1.sok", 3, 4), file("/a/2.sok", 5, 6)))
                .hasMessageContainingAll("Nothing was sent", "room for 1 more", "needs 2");
        assertThatThrownBy(() -> targets(full)).hasMessageContainingAll("Nothing was sent", "2000 levels");
    }

    @Test
    void aMissingLevelTakesItsPlaceInAnOrderThatTheOwnerMade() {
        assertThat(ImportedCollection.merged(List.of("own", "c", "b"), List.of("a", "b", "b2", "c", "d")))
                .containsExactly("own", "c", "d", "a", "b", "b2");
    }

    private List<String> targets(Batch... batches) {
        return new ImportPlan(collections, uploaded, levels::get)
                .steps(List.of(batches)).stream()
                        .map(step -> switch (step.target()) {
                            case ImportPlan.Target.New none -> "new";
                            case ImportPlan.Target.Imported found ->
                                found.collection().id();
                            case ImportPlan.Target.Complete found ->
                                found.collection().id() + ", unchanged";
                        })
                        .toList();
    }

    private void imported(String id, Batch batch) {
        have(id, true, ImportSource.of(batch, Audience.PUBLIC).write());
    }

    private void have(String id, boolean shared, String source, int... boards) {
        collections.add(new CollectionSource(
                new LevelCollection(id, "ada", "Beginner", "", shared, null, boards.length, false), MADE, source));
        levels.put(id, IntStream.of(boards).mapToObj(String::valueOf).toList());
        for (int board : boards) {
            String fingerprint = Fingerprint.of(level(board));
            uploaded.put(
                    fingerprint,
                    new VersionSummary(
                            String.valueOf(board),
                            1,
                            VersionStatus.PUBLISHED,
                            null,
                            "",
                            "",
                            fingerprint,
                            "",
                            MADE.plusSeconds(1),
                            1,
                            null));
        }
    }

    private static Batch file(String path, int... boards) {
        return batch(Batch.Kind.FILE, path, boards);
    }

    private static Batch folder(String path, int... boards) {
        return batch(Batch.Kind.FOLDER, path, boards);
    }

    private static Batch batch(Batch.Kind kind, String path, int... boards) {
        return Batch.of(
                kind,
                Path.of(path),
                new Conversion(
                        "Beginner",
                        "",
                        IntStream.of(boards)
                                .mapToObj(board -> Conversion.Board.of(level(board), ""))
                                .toList()));
    }

    private static Level level(int board) {
        return GameFiles.readLevel("""
                {format: 1, game: synapse, title: Step, width: 3, height: 1, reach: %d, nodes: [
                  {id: sun, type: emitter, at: [0, 0], charge: positive}, {id: lamp, type: bulb, at: [2, 0], charge: positive}]}
                """.formatted(board).getBytes(UTF_8)).value();
    }
}
