package proofplay.api.wire.site;

import proofplay.api.wire.Word;

/** Who may make an account. */
public enum RegistrationMode implements Word {
    OPEN,
    INVITE,
    CLOSED
}
