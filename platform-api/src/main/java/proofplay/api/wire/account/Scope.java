package proofplay.api.wire.account;

import proofplay.api.wire.Word;

/** What a limited token may do beside reading what is public. It never has its account's staff role, and deletes no level or account. */
public enum Scope implements Word {
    /** Send runs, attempts and ratings. */
    PLAY,
    /** Upload levels, versions and art, and keep drafts and collections. */
    PUBLISH
}
