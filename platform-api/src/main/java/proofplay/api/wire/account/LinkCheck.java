package proofplay.api.wire.account;

import proofplay.api.wire.Word;

/** Asks whether the code in a link still works, before its reader fills in a form. */
public record LinkCheck(Kind kind, String code) {
    /** What the link is for. */
    public enum Kind implements Word {
        INVITATION,
        RECOVERY,
        EMAIL_CONFIRMATION
    }
}
