package proofplay.service.ratings;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.RatingSummary;
import proofplay.api.wire.moderation.Measure;
import proofplay.service.Moderator;
import proofplay.service.TestSite;

class RatingsTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient author = site.member();
    private final ProofplayClient fan = site.member();
    private final String id = publish(author, level("Rated"));

    @Test
    void aWithdrawnRatingLeavesNoTraceHoweverOftenItIsGiven() throws Exception {
        site.member().rate(id, 2);
        double heat = heat();
        for (int i = 0; i < 3; i++) {
            fan.rate(id, 5);
            fan.withdrawRating(id);
        }
        fan.withdrawRating(id);

        assertThat(fan.level(id).myStars()).isNull();
        assertThat(fan.level(id).rating()).isEqualTo(new RatingSummary(1, 2.0, 2.833333, List.of(0L, 1L, 0L, 0L, 0L)));
        assertThat(heat()).isCloseTo(heat, Offset.offset(1e-6));
    }

    @Test
    void oneThatWasDiscardedIsNotSubtractedTwice() {
        fan.rate(id, 5);
        new Moderator(site).act(Measure.DISCARD_RATINGS, Moderator.anAccount(fan));
        fan.withdrawRating(id);

        assertThat(fan.level(id).rating().histogram()).containsOnly(0L);
    }

    @Test
    void itCanBeWithdrawnFromALevelThatIsOutOfSight() {
        fan.rate(id, 5);
        author.authoring().change(id, new LevelSettings(Audience.WITHDRAWN, null, null));

        assertThat(List.of(status(() -> fan.withdrawRating(id)), status(() -> fan.withdrawRating(id))))
                .containsExactly(200, 404);
        assertThat(author.level(id).rating().count()).isZero();
    }

    private double heat() throws Exception {
        return Double.parseDouble(
                site.column("select heat from level where id = '" + id + "'").getFirst());
    }
}
