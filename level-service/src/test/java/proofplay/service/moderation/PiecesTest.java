package proofplay.service.moderation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proofplay.api.files.GameFiles;
import proofplay.testing.Samples;

class PiecesTest {
    private final Random random = new Random(16);

    @Test
    void aShiftedMirroredOrTurnedCopyWithAFewChangesIsFoundAndMeasured() {
        int found = 0;
        for (int i = 0; i < 200; i++) {
            Pieces original = board(12 + random.nextInt(60));
            int view = random.nextInt(8);
            int dx = 2 * random.nextInt(9);
            int dropped = original.size() / 10;
            Pieces copy = new Pieces(original.all().stream()
                    .skip(dropped)
                    .map(piece -> piece.viewed(view))
                    .map(piece -> new Pieces.Piece(piece.kind(), piece.x() + dx, piece.y() - 4))
                    .toList());

            assertThat(copy.similarity(original)).isEqualTo((double) copy.size() / original.size());
            found += Arrays.stream(Sketch.of(copy))
                            .anyMatch(IntStream.of(Sketch.of(original)).boxed().toList()::contains)
                    ? 1
                    : 0;
        }
        assertThat(found).isGreaterThanOrEqualTo(198);
    }

    @Test
    void aCopyWhoseHalvesAreShiftedApartIsFound() {
        int found = 0;
        for (int i = 0; i < 100; i++) {
            Pieces original = board(30 + random.nextInt(40));
            Pieces copy = new Pieces(original.all().stream()
                    .map(piece -> new Pieces.Piece(piece.kind(), piece.x() + (piece.x() < 16 ? 0 : 4), piece.y()))
                    .toList());
            boolean candidate = Arrays.stream(Sketch.of(copy))
                    .anyMatch(IntStream.of(Sketch.of(original)).boxed().toList()::contains);
            found += candidate && copy.similarity(original) >= LookAlikes.NEAR_DUPLICATE ? 1 : 0;
        }

        assertThat(found).isGreaterThanOrEqualTo(95);
    }

    @Test
    void unrelatedBoardsAreNotAlike() {
        assertThat(IntStream.range(0, 200)
                        .mapToDouble(i -> board(12 + i % 60).similarity(board(12 + i % 60)))
                        .max()
                        .orElseThrow())
                .isLessThan(0.45);
    }

    @ParameterizedTest
    @ValueSource(strings = {"synapse", "orbit", "dusk"})
    void everyGamesLevelsHavePieces(String game) throws IOException {
        Pieces pieces = Pieces.of(GameFiles.readLevel(Samples.starter(game)).value());

        assertThat(pieces.size()).isGreaterThan(1);
        assertThat(Pieces.fromStored(IntStream.of(pieces.toStored()).boxed().toList()))
                .isEqualTo(pieces);
    }

    @Test
    void aWidePieceMirrorsAboutItsCentre() {
        String course =
                "{format: 1, game: dusk, title: A, tier: tutorial, finish: 2000, platforms: [{at: [0, 400], width: 1000}, {at: [%d, 300], width: 100}, {at: [%d, 200], width: 300}]}";
        List<Pieces> both = Stream.of(course.formatted(100, 250), course.formatted(800, 450))
                .map(text -> Pieces.of(GameFiles.readLevel(text.getBytes(UTF_8)).value()))
                .toList();

        assertThat(both.get(0).similarity(both.get(1))).isEqualTo(1);
    }

    /** Mostly walls, on 16 by 12 slots. */
    private Pieces board(int pieces) {
        return new Pieces(random.ints(0, 16 * 12).distinct().limit(pieces).boxed().toList().stream()
                .map(slot -> new Pieces.Piece(Math.max(0, random.nextInt(12) - 7), 2 * (slot % 16), 2 * (slot / 16)))
                .toList());
    }
}
