package proofplay.service.moderation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import proofplay.api.wire.Role;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.access.Caller;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.TokenId;

class ModerationCaseTest {
    private static final Instant NOON = Instant.parse("2026-01-01T12:00:00Z");

    private final ModerationCase claimed =
            new ModerationCase(new StoredSubject(Subject.Kind.RUN, "1", new AccountId(9L), null, ""), NOON);

    ModerationCaseTest() {
        claimed.claim(staff(1, Role.MODERATOR), NOON, id -> "first");
    }

    @Test
    void aClaimKeepsOtherModeratorsOutForTwoHours() {
        assertThat(claimBy(staff(2, Role.MODERATOR), Duration.ofMinutes(119))
                        .getBody()
                        .getDetail())
                .isEqualTo("first has claimed this case.");
        assertThat(claimBy(staff(2, Role.MODERATOR), Duration.ofHours(2))).isNull();
    }

    @Test
    void anAdminOverrulesAClaim() {
        assertThat(claimBy(staff(2, Role.ADMIN), Duration.ZERO)).isNull();
    }

    private Refusal claimBy(Caller moderator, Duration later) {
        return catchThrowableOfType(Refusal.class, () -> claimed.claim(moderator, NOON.plus(later), id -> "first"));
    }

    private static Caller staff(long id, Role role) {
        return new Caller(new AccountId(id), new TokenId(id), "staff" + id, role, false, null, NOON, false, "", false);
    }
}
