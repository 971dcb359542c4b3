package proofplay.service.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.util.List;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.DraftOptions;
import proofplay.api.wire.LevelChanges;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Release;
import proofplay.api.wire.UploadReceipt;
import proofplay.service.TestSite;
import proofplay.testing.Samples;

/** Details that the author did not change in a step stay as they are now. */
class DetailsMergeTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient author = site.member();
    private final String id = publish(author, level("Papr") + "description: Old");

    @Test
    void aDraftDoesNotBringOldDetailsBack() {
        long draft = author.editing().revise(author.level(id)).id();
        correct();
        Release release =
                new Release(level("Papr") + "description: Mine", SOLUTION, DraftOptions.NONE, draft, id, 0, "");

        for (int press = 0; press < 2; press++) {
            assertThat(author.awaitVerdict(author.editing().release(release), PATIENCE)
                            .version())
                    .isEqualTo(3);
            assertThat(details()).containsExactly("Paper", "Mine", List.of("cosy"));
        }
    }

    @Test
    void restoringABoardDoesNotBringOldDetailsBack() {
        Samples.revise(author, id, level("Papr") + "description: Old");
        correct();

        assertThat(author.awaitVerdict(author.authoring().restore(id, 1), PATIENCE)
                        .board())
                .isEqualTo(1);
        assertThat(details()).containsExactly("Paper", "", List.of("cosy"));
    }

    @Test
    void aFileBringsOnlyTheDetailsThatChangedInItUnlessItsBaseIsTheNewestVersion() {
        correct();

        assertThat(send(level("Papr") + "description: Old", null)).containsExactly("title", "description", "tags");
        assertThat(send(level("Papr") + "description: New", null)).containsExactly("title", "tags");
        assertThat(details()).containsExactly("Paper", "New", List.of("cosy"));

        assertThat(send(level("Papr"), 4)).isEmpty();
        assertThat(details()).containsExactly("Papr", "", List.of());
    }

    private void correct() {
        author.authoring().edit(id, LevelChanges.ofDetails("Paper", "", List.of("cosy")));
    }

    private List<String> send(String file, Integer base) {
        UploadReceipt receipt =
                author.authoring().publishVersion(id, file.getBytes(UTF_8), SOLUTION.getBytes(UTF_8), null, "", base);
        author.awaitVerdict(receipt.version(), PATIENCE);
        return receipt.keptDetails();
    }

    private List<Object> details() {
        LevelSummary level = author.level(id);
        return List.of(level.title(), level.description(), level.tags());
    }
}
