package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.GONE;
import static org.springframework.http.HttpStatus.NOT_FOUND;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.site.Invitation;
import proofplay.api.wire.site.RegistrationMode;
import proofplay.service.http.Refusal;
import proofplay.service.settings.Settings;
import proofplay.service.storage.ExpiringData;

/** Decides who may make an account. */
@Service
@Transactional
public class Invitations implements ExpiringData {
    private static final int MOST = 200;

    /** An expired one stays so long, so that whoever comes late is told why. */
    private static final Duration AFTERLIFE = Duration.ofDays(7);

    private final InvitationRepository stored;
    private final Settings settings;
    private final Clock clock;

    Invitations(InvitationRepository stored, Settings settings, Clock clock) {
        this.stored = stored;
        this.settings = settings;
        this.clock = clock;
    }

    /** The newest first. */
    public List<Invitation> all() {
        return stored.findAllByOrderByIdDesc().stream()
                .map(invitation -> invitation.describe(null))
                .toList();
    }

    public Invitation make(Invitation.Terms terms) {
        String code = Secrets.typeable(2);
        StoredInvitation invitation = new StoredInvitation(code, terms, clock.instant());
        if (stored.count() >= MOST) {
            throw new Refusal(CONFLICT, "A site has at most {0} invitations. Revoke some first.", MOST);
        }
        return stored.save(invitation).describe(code);
    }

    public void revoke(long id) {
        stored.delete(
                stored.findById(id).orElseThrow(() -> new Refusal(NOT_FOUND, "There is no invitation with this id.")));
    }

    @Override
    public void deleteExpired(Instant now) {
        stored.deleteExpired(now.minus(AFTERLIFE));
    }

    /** Refuses a newcomer whom the site does not take. The code may be given as its whole link. An invitation is used only if the caller's transaction commits. */
    void admit(@Nullable String code) {
        if (requireNotClosed() == RegistrationMode.INVITE) {
            if (code == null || code.isBlank()) {
                throw new Refusal(FORBIDDEN, "This site takes new members by invitation only.");
            }
            stored.findLockedByHash(hashOf(code))
                    .orElseThrow(() -> new Refusal(FORBIDDEN, "There is no invitation with this code."))
                    .use(clock.instant());
        }
    }

    /** Refuses one that could make no account, and uses nothing up. */
    void check(String code) {
        stored.findByHash(hashOf(code))
                .orElseThrow(() -> new Refusal(GONE, "There is no invitation with this code."))
                .requireUsable(GONE, clock.instant());
    }

    RegistrationMode requireNotClosed() {
        RegistrationMode mode = settings.current().registration();
        if (mode == RegistrationMode.CLOSED) {
            throw new Refusal(FORBIDDEN, "This site takes no new members.");
        }
        return mode;
    }

    private static String hashOf(String codeOrLink) {
        return Secrets.hashOfTyped(codeOrLink.substring(codeOrLink.lastIndexOf('=') + 1));
    }
}
