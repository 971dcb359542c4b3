package proofplay.service.moderation;

import org.jspecify.annotations.Nullable;
import proofplay.api.wire.moderation.Subject;

/**
 * A subject that exists.
 *
 * @param id as it is stored: an account's is its number
 * @param owner the account that answers for it
 * @param level the level that it is or belongs to
 * @param quote its words at this moment
 */
record Target(
        Subject.Kind kind, String id, long owner, @Nullable String level, String quote) {}
