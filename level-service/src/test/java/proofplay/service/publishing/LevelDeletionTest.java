package proofplay.service.publishing;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Calls.refusal;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Calls.together;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;
import static proofplay.testing.Samples.upload;

import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.Licence;
import proofplay.api.wire.Losses;
import proofplay.service.TestSite;
import proofplay.testing.Samples;

class LevelDeletionTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient author = site.member();
    private final ProofplayClient fan = site.member();
    private final String file = level("Short-lived");
    private final String id = publish(author, file, new LevelSettings(null, Licence.CC_BY_SA, null));

    @Test
    void anAuthorIsToldWhatOthersLoseBeforeALevelGoes() {
        play(fan, id, SOLUTION);
        play(author, id, SOLUTION);
        fan.rate(id, 5);
        fan.community().comment(id, "Keep it");
        fan.collections().hold("favourites", id, true);
        publish(fan, level("Remix"), new LevelSettings(null, null, id));

        assertThat(author.authoring().losses(id))
                .isEqualTo(author.account().losses())
                .isEqualTo(new Losses(1, 1, 1, 1, 1, 1));
        assertThat(refusal(() -> author.authoring().delete(id, false)).getMessage())
                .contains("1 run on the leaderboards", "confirmed=true");
        author.authoring().delete(id, true);
        assertThat(status(() -> author.level(id))).isEqualTo(404);
    }

    @Test
    void oneThatCostsNobodyAnythingGoesAtOnceAndFreesItsBoard() {
        author.authoring().delete(id, false);

        assertThat(status(() -> upload(author, file))).isEqualTo(200);
    }

    @Test
    void aRemixStaysShareAlikeWhenItsSourceIsDeleted() {
        String remix = publish(fan, level("Remix"), new LevelSettings(null, null, id));
        author.authoring().delete(id, true);

        assertThat(status(() ->
                        fan.authoring().change(remix, new LevelSettings(null, Licence.ALL_RIGHTS_RESERVED, null))))
                .isEqualTo(422);
    }

    @Test
    void runsThatRaceADeletionAreTakenOrToldThatItIsGone() {
        assertThat(together(i -> status(() -> {
                    if (i == 3) {
                        author.authoring().delete(id, true);
                    } else {
                        fan.submitRun(id, 1, Samples.solution(Samples.moving("lamp", i)));
                    }
                })))
                .isSubsetOf(200, 404);
    }
}
