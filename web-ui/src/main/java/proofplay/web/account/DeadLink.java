package proofplay.web.account;

import java.util.Optional;
import proofplay.api.client.ApiException;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.account.LinkCheck;
import proofplay.web.parts.Address;
import proofplay.web.parts.Parts;

/** Finds out that a link no longer works when its page opens, before the reader has filled in its form. */
final class DeadLink {
    private static final int GONE = 410;

    private DeadLink() {}

    /** Empty if the code works, is absent or cannot be checked now, and once the form has been sent, whose refusal says why. */
    static Optional<String> reason(ProofplayClient api, Address address, LinkCheck.Kind kind, String code) {
        if (code.isBlank() || !address.fields().isEmpty()) {
            return Optional.empty();
        }
        try {
            api.account().checkLink(new LinkCheck(kind, code));
            return Optional.empty();
        } catch (ApiException e) {
            return e instanceof ApiException.Refused refusal && refusal.status() == GONE
                    ? Optional.of(Parts.explain(e))
                    : Optional.empty();
        }
    }
}
