package proofplay.service.publishing;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.refusal;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Calls.together;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;
import static proofplay.testing.Samples.upload;

import java.util.List;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.moderation.CaseFile;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.service.Moderator;
import proofplay.service.TestSite;
import proofplay.service.ids.LevelId;

/** What is removed, or was never public, has no hold on others. */
class ClaimsTest {
    private static final LevelSettings DRAFT = new LevelSettings(Audience.DRAFT, null, null);
    private static final LevelSettings PUBLIC = new LevelSettings(Audience.PUBLIC, null, null);

    private final TestSite site = TestSite.shared();
    private final Moderator moderator = new Moderator(site);
    private final ProofplayClient author = site.member();
    private final ProofplayClient copier = site.member();
    private final String file = level("Original");

    @Test
    void aHiddenCopyLetsItsRealAuthorInAndModeratorsSeeTheLink() {
        String copy = publish(copier, file);
        moderator.act(Measure.HIDE, Moderator.aLevel(copy));
        assertThat(status(() -> upload(copier, file))).isEqualTo(409);

        CaseFile flagged =
                moderator.openCase(Moderator.aLevel(publish(author, file))).orElseThrow();

        assertThat(flagged.reports())
                .singleElement()
                .matches(flag ->
                        flag.reason().equals("same-board") && flag.details().contains(copy));
        assertThat(flagged.lookAlikes().getFirst().level().id()).isEqualTo(copy);
    }

    @Test
    void deletingAHiddenCopyDoesNotUndoItsHidingButAReversalDoes() {
        String copy = publish(copier, file);
        long hiding = moderator.act(Measure.HIDE, Moderator.aLevel(copy));
        copier.authoring().delete(copy, true);

        assertThat(refusal(() -> upload(copier, file)).getMessage()).contains("a moderator hid");
        moderator.reverse(hiding);
        assertThat(status(() -> upload(copier, file))).isEqualTo(200);
    }

    @Test
    void deletingACopyBeforeItsCaseIsDecidedGainsNothing() {
        String copy = publish(copier, file);
        author.moderation().report(Report.of(Moderator.aLevel(copy), ReportReason.STOLEN, "Mine"));
        copier.authoring().delete(copy, true);
        moderator.act(Measure.HIDE, Moderator.aLevel(copy));

        assertThat(status(() -> upload(copier, file))).isEqualTo(409);
        assertThat(moderator.flagsOn(publish(author, file))).containsExactly("same-board");
    }

    @Test
    void theFirstToOpenABoardToOthersHoldsIt() {
        String draft = publish(copier, file, DRAFT);

        String open = publish(author, file);

        assertThat(moderator.flagsOn(open)).isEmpty();
        assertThat(refusal(() -> copier.authoring().change(draft, PUBLIC))
                        .problem()
                        .duplicateOf())
                .isEqualTo(open);
        assertThat(copier.level(draft).visibility()).isEqualTo(Audience.DRAFT);
    }

    @Test
    void oneOfARaceToOpenADraftWins() {
        List<ProofplayClient> members = together(i -> site.member());
        List<String> drafts = together(i -> publish(members.get(i), file, DRAFT));

        assertThat(together(i -> status(() -> members.get(i).authoring().change(drafts.get(i), PUBLIC))))
                .containsOnlyOnce(200)
                .containsOnly(200, 409);
    }

    @Test
    void aWithdrawnLevelBlocksNobodyAndCanStillComeBack() {
        String first = publish(author, file);
        author.authoring().change(first, new LevelSettings(Audience.WITHDRAWN, null, null));

        assertThat(moderator.flagsOn(publish(copier, file))).containsExactly("same-board");
        assertThat(author.authoring().change(first, PUBLIC).visibility()).isEqualTo(Audience.PUBLIC);
    }

    @Test
    void aCopyThatIsHeldForReviewBlocksNobody() {
        site.bean(LevelModeration.class).set(new LevelId(publish(copier, file)), LevelModeration.Flag.HELD, true);

        assertThat(moderator.flagsOn(publish(author, file))).containsExactly("same-board");
    }

    @Test
    void anUnlistedLevelHoldsItsBoardWithoutGivingItsIdAway() {
        String unlisted = publish(author, file, new LevelSettings(Audience.UNLISTED, null, null));

        assertThat(refusal(() -> upload(copier, file)))
                .matches(refused ->
                        refused.status() == 409 && !refused.getMessage().contains(unlisted));
    }
}
