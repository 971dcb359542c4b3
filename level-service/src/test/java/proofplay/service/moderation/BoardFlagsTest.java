package proofplay.service.moderation;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelChanges;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.Licence;
import proofplay.api.wire.moderation.CaseFile;
import proofplay.api.wire.moderation.Measure;
import proofplay.service.Moderator;
import proofplay.service.TestSite;
import proofplay.testing.Samples;

class BoardFlagsTest {
    private static final Random RANDOM = new Random(16);

    private final TestSite site = TestSite.shared();
    private final Moderator moderator = new Moderator(site);
    private final ProofplayClient author = site.member();
    private final ProofplayClient other = site.member();
    private final List<Integer> walls = walls(20, 2);

    @Test
    void aShiftedAndMirroredNearCopyIsFlagged() {
        String original = publish(author, board(walls, x -> x));

        CaseFile flagged = moderator
                .openCase(Moderator.aLevel(publish(other, board(walls.subList(2, 20), x -> 19 - x))))
                .orElseThrow();

        assertThat(flagged.reports())
                .singleElement()
                .matches(flag -> flag.details().equals("Shares 91% of its pieces with the level " + original + "."));
    }

    @Test
    void aDraftIsComparedWhenItIsOpenedAndCountsAgainstNobodyBefore() {
        String draft = publish(other, board(walls, x -> x), new LevelSettings(Audience.DRAFT, null, null));
        assertThat(moderator.flagsOn(publish(author, board(walls, x -> x + 1)))).isEmpty();

        other.authoring().change(draft, new LevelSettings(Audience.PUBLIC, null, null));

        assertThat(moderator.flagsOn(draft)).containsExactly("near-duplicate");
    }

    @ParameterizedTest
    @ValueSource(strings = {"starter", "template", "remix"})
    void whatTwoLevelsOweToOneBaseIsIgnoredButWhatOneAddedIsNot(String kind) throws Exception {
        List<Integer> shared = walls(50, 2);
        String base = publish(
                site.member(),
                board(shared, x -> x) + (kind.equals("template") ? "tags: [template]" : ""),
                new LevelSettings(null, Licence.CC0, null));
        LevelSettings settings = new LevelSettings(null, null, kind.equals("remix") ? base : null);
        if (kind.equals("starter")) {
            site.execute("insert into starter_level values ('%s', '%<s')".formatted(base));
        }
        List<Integer> first =
                Stream.concat(shared.stream(), walls(7, 11).stream()).toList();
        List<Integer> second =
                Stream.concat(shared.stream(), walls(7, 11).stream()).toList();

        assertThat(moderator.flagsOn(publish(author, board(first, x -> x), settings)))
                .isEmpty();
        assertThat(moderator.flagsOn(publish(other, board(second, x -> x), settings)))
                .isEmpty();
        assertThat(moderator.flagsOn(publish(site.member(), board(first, x -> x + 2), settings)))
                .containsExactly("near-duplicate");
    }

    @Test
    void aStaffPickWithAnotherBoardStaysAndIsFlagged() {
        String id = publish(author, board(walls, x -> x));
        other.rate(id, 5);
        moderator.act(Measure.PICK, Moderator.aLevel(id));

        Samples.revise(author, id, board(walls(20, 2), x -> x));

        assertThat(other.level(id))
                .matches(level -> level.picked() && level.rating().count() == 1);
        assertThat(moderator.flagsOn(id)).containsExactly("pick-changed");
    }

    @Test
    void aPickMayBeRewordedAndMendedButNotReplacedBitByBit() {
        String id = publish(author, board(walls, x -> x));
        moderator.act(Measure.PICK, Moderator.aLevel(id));

        author.authoring().edit(id, LevelChanges.ofDetails("Better words", null, null));
        Samples.revise(author, id, board(walls.subList(4, 20), x -> x));
        assertThat(moderator.flagsOn(id)).isEmpty();
        Samples.revise(author, id, board(walls.subList(8, 20), x -> x));
        assertThat(moderator.flagsOn(id)).containsExactly("pick-changed");
    }

    /** Slots in nine rows from {@code top}, numbered along rows of 16. */
    private static List<Integer> walls(int count, int top) {
        return RANDOM.ints(16 * top, 16 * (top + 9))
                .distinct()
                .limit(count)
                .boxed()
                .toList();
    }

    private static String board(List<Integer> walls, IntUnaryOperator column) {
        return level("Walled")
                        .replace("width: 4", "width: 20")
                        .replace("height: 3", "height: 20")
                        .replace("[3, 1]", "[" + column.applyAsInt(3) + ",1]")
                        .replace("[0, 1]", "[" + column.applyAsInt(0) + ",1]")
                + "walls: "
                + walls.stream()
                        .map(slot -> List.of(column.applyAsInt(slot % 16), slot / 16))
                        .toList() + "\n";
    }
}
