package proofplay.service.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Calls.together;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;
import static proofplay.testing.Samples.upload;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Audience;
import proofplay.api.wire.Draft;
import proofplay.api.wire.DraftOptions;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Release;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.api.wire.art.ArtPack;
import proofplay.api.wire.art.ArtStatus;
import proofplay.service.TestSite;
import proofplay.testing.Packs;

/** An upload that is repeated, or tried again, stays one level. */
class RepeatedUploadsTest {
    private static final byte[] WIN = SOLUTION.getBytes(UTF_8);
    private static final byte[] LOSS = "{format: 1, game: synapse}".getBytes(UTF_8);

    private final TestSite site = TestSite.shared();
    private final ProofplayClient author = site.member();
    private final String file = level("Once");

    @Test
    void theSameFilesGiveTheFirstResult() {
        assertThat(together(i -> upload(author, file).id())).containsOnly(onlyLevel());
        String id = onlyLevel();
        byte[] second = level("Twice").getBytes(UTF_8);

        assertThat(together(i -> author.publishVersion(id, second, WIN, "Wider").version()))
                .containsOnly(2);
        author.awaitVerdict(author.version(id, 1), PATIENCE);
        assertThat(together(i -> author.authoring().restore(id, 1).version())).containsOnly(3);
    }

    @Test
    void theSameFilesWithOtherSettingsAreNoRepeat() {
        publish(author, file, new LevelSettings(Audience.DRAFT, null, null));

        assertThat(status(() -> upload(author, file))).isEqualTo(409);
    }

    @Test
    void anotherTryFromADraftGoesToItsLevelWhateverWasEditedBetween() {
        long draft = author.authoring().startDraft("Once", file, "", null, null).id();
        assertThat(release(file, new String(LOSS, UTF_8), draft, "draft").status())
                .isEqualTo(VersionStatus.REJECTED);
        assertThat(author.authoring().draft(draft).updates()).isNull();

        release(level("Mended"), SOLUTION, draft, "unlisted");
        String edited = level("Edited");
        release(edited, SOLUTION, draft, "public");

        assertThat(release(edited, SOLUTION, draft, "public").version()).isEqualTo(3);
        assertThat(site.visitor().level(onlyLevel()))
                .extracting(LevelSummary::title, LevelSummary::visibility)
                .containsExactly("Edited", Audience.PUBLIC);
        assertThat(author.authoring().draft(draft))
                .extracting(Draft::updates, Draft::base)
                .containsExactly(onlyLevel(), 3);
    }

    @Test
    void anotherMembersDraftLeadsToNoLevelOfTheirs() {
        ProofplayClient other = site.member();
        String theirs = publish(other, level("Theirs"));
        long draft = other.editing().revise(other.level(theirs)).id();

        assertThat(release(file, SOLUTION, draft, "").id()).isNotEqualTo(theirs);
        assertThat(other.authoring().draft(draft).updates()).isEqualTo(theirs);
    }

    @Test
    void triesAtARejectedLevelStayOneLevel() {
        byte[] impossible =
                (file.replace("[3, 1],", "[3, 1], fixed: true,") + "walls: [[1, 0], [1, 1], [1, 2]]").getBytes(UTF_8);
        VersionSummary rejected = author.awaitVerdict(author.publish(impossible, null), PATIENCE);
        assertThat(rejected.status()).isEqualTo(VersionStatus.REJECTED);

        assertThat(author.publish(impossible, null)).isEqualTo(rejected);
        author.awaitVerdict(author.publish(impossible, LOSS), PATIENCE);
        VersionSummary mended = author.authoring()
                .publishOrRetry(file.getBytes(UTF_8), WIN, null, LevelSettings.DEFAULTS)
                .version();

        assertThat(List.of(mended.id(), mended.version())).containsExactly(onlyLevel(), 3);
    }

    @Test
    void aLevelAndItsArtAreStoredTogetherOrNotAtAll() {
        byte[] level = file.getBytes(UTF_8);
        assertThat(status(() -> author.authoring()
                        .publishOrRetry(level, WIN, new byte[ArtPack.MAX_BYTES + 1], LevelSettings.DEFAULTS)))
                .isEqualTo(413);
        assertThat(author.authoring().levels(null).items()).isEmpty();

        byte[] art = Packs.zip(Map.of("background.png", Packs.png(64, Packs.RED)));
        String id = author.authoring()
                .publishOrRetry(level, WIN, art, LevelSettings.DEFAULTS)
                .version()
                .id();

        assertThat(author.art(id, 1).await(PATIENCE).pack().images()).hasSize(1);
        assertThat(author.art(id, 1).attach(art).status()).isEqualTo(ArtStatus.State.READY);
    }

    private VersionSummary release(String level, String solution, long draft, String visibility) {
        return author.awaitVerdict(
                author.editing()
                        .release(new Release(level, solution, new DraftOptions(visibility, "", ""), draft, "", 0, "")),
                PATIENCE);
    }

    private String onlyLevel() {
        List<LevelSummary> all = author.authoring().levels(null).items();
        assertThat(all).hasSize(1);
        return all.getFirst().id();
    }
}
