package proofplay.service.drafts;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Calls.together;

import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Draft;
import proofplay.service.TestSite;

class DraftsTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient author = site.member();
    private final ProofplayClient fan = site.member();

    @Test
    void aStaleTabCannotOverwriteANewerDraft() {
        Draft first = author.authoring().startDraft("Half", "title: [unclosed", "", null, null);
        author.authoring().saveDraft(first, "More", "title: 盤", "");

        assertThat(status(() -> author.authoring().saveDraft(first, "Stale", "", "")))
                .isEqualTo(409);
        assertThat(author.authoring().draft(first.id()).level()).isEqualTo("title: 盤");
        assertThat(status(() -> fan.authoring().draft(first.id()))).isEqualTo(404);
    }

    @Test
    void oneOfSeveralSavesOfTheSameRevisionWins() {
        Draft first = author.authoring().startDraft("Half", "", "", null, null);

        assertThat(together(i -> status(() -> author.authoring().saveDraft(first, "Tab " + i, "", ""))))
                .containsOnlyOnce(200)
                .containsOnly(200, 409);
        assertThat(author.authoring().drafts().items())
                .extracting(Draft::revision)
                .containsExactly(2L);
    }
}
