package proofplay.service.drafts;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Calls.together;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Audience;
import proofplay.api.wire.Draft;
import proofplay.api.wire.DraftOptions;
import proofplay.api.wire.DraftSave;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Licence;
import proofplay.service.TestSite;
import proofplay.testing.Samples;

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

    @Test
    void aStaleTabCannotDeleteANewerDraft() {
        Draft first = author.authoring().startDraft("Half", "one", "", null, null);
        Draft second = author.authoring().saveDraft(first, "More", "two", "");

        assertThat(status(() -> delete(first))).isEqualTo(409);
        assertThat(author.authoring().draft(first.id()).level()).isEqualTo("two");
        assertThat(List.of(status(() -> delete(second)), status(() -> delete(second))))
                .containsExactly(200, 404);
    }

    @Test
    void aRepeatedSaveGivesTheFirstResult() {
        assertThat(together(i -> author.authoring()
                        .startDraft("Half", "one", "", null, null)
                        .id()))
                .containsOnly(only().id());
        Draft first = only();

        assertThat(together(i ->
                        author.authoring().saveDraft(first, "More", "two", "").revision()))
                .containsOnly(2L);
    }

    @Test
    void whatWasEnteredForPublishingIsKeptWithTheDraft() {
        DraftOptions options = new DraftOptions("unlisted", "cc-by", "Wider, é");
        author.authoring().saveDraft(new DraftSave(0, 0, "Half", "one", "", options, "", 0, "", 0));

        assertThat(author.authoring().draft(only().id()).options()).isEqualTo(options);
    }

    @Test
    void editingABoardAgainOpensTheDraftInProgress() {
        LevelSummary level = author.level(publish(author, level("Busy"), new LevelSettings(null, Licence.CC0, null)));
        author.authoring().saveDraft(author.editing().revise(level), "Busy", "my work", "");
        fan.authoring().saveDraft(fan.editing().remix(level, 1, "Remix"), "Remix", "their work", "");

        assertThat(author.editing().revise(level).level()).isEqualTo("my work");
        assertThat(fan.editing().remix(level, 1, "Remix").level()).isEqualTo("their work");
    }

    @Test
    void anUntouchedDraftGivesWayToANewerVersion() {
        LevelSummary level = author.level(publish(author, level("First")));
        author.editing().revise(level);
        Samples.revise(author, level.id(), level("Second"));

        assertThat(author.editing().revise(level).level()).contains("Second");
        assertThat(only().base()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"withdrawn", "deleted", "closed", "shared alike"})
    void aRemixIsPublishedUnderTheLicenceThatItBeganWith(String fate) {
        String source = publish(author, level("Source"), new LevelSettings(null, Licence.CC_BY, null));
        fan.authoring().startDraft("Remix", "my work", "", null, source);
        switch (fate) {
            case "withdrawn" -> author.authoring().change(source, new LevelSettings(Audience.WITHDRAWN, null, null));
            case "deleted" -> author.authoring().delete(source, true);
            case "closed" ->
                author.authoring().change(source, new LevelSettings(null, Licence.ALL_RIGHTS_RESERVED, null));
            default -> author.authoring().change(source, new LevelSettings(null, Licence.CC_BY_SA, null));
        }
        LevelSettings settings = new LevelSettings(null, Licence.CC0, source);

        assertThat(fan.level(publish(fan, level("Remix"), settings)).remix()).isTrue();
        assertThat(status(() -> publish(site.member(), level("Too late"), settings)))
                .isIn(403, 404, 422);
    }

    @Test
    void aConflictCopyOfARemixStaysBoundToShareAlikeOnceItsSourceAndItsOriginalAreGone() {
        String source = publish(fan, level("Source"), new LevelSettings(null, Licence.CC_BY_SA, null));
        Draft original = author.authoring().startDraft("Remix", "one", "", null, source);
        fan.authoring().delete(source, true);
        publish(author, level("Remix"), new LevelSettings(null, null, source));
        delete(original);

        author.authoring()
                .saveDraft(new DraftSave(0, 0, "Copy", "two", "", DraftOptions.NONE, "", 0, source, original.id()));

        assertThat(status(() -> publish(author, level("Copy"), new LevelSettings(null, Licence.CC0, source))))
                .isEqualTo(422);
        assertThat(author.level(publish(author, level("Copy"), new LevelSettings(null, null, source)))
                        .licence())
                .isEqualTo(Licence.CC_BY_SA);
    }

    @Test
    void claimingToBeACopyGivesNoPermissionToRemix() {
        String closed = publish(fan, level("Closed"));
        author.authoring()
                .saveDraft(new DraftSave(0, 0, "Copy", "two", "", DraftOptions.NONE, closed, 0, closed, 1L << 40));

        assertThat(only().updates()).isNull();
        assertThat(status(() -> publish(author, level("Taken"), new LevelSettings(null, null, closed))))
                .isEqualTo(403);
    }

    private void delete(Draft draft) {
        author.authoring().deleteDraft(draft.id(), draft.revision());
    }

    private Draft only() {
        List<Draft> all = author.authoring().drafts().items();
        assertThat(all).hasSize(1);
        return all.getFirst();
    }
}
