package proofplay.api.wire.community;

import org.jspecify.annotations.Nullable;

/**
 * A level of a collection that can be played, and how the caller has fared with it.
 *
 * @param position its place in the collection, counted from 1
 * @param medal {@code gold}, {@code silver} or {@code bronze}: the caller's best against the newest board's par, if both exist
 */
public record Stage(
        int position,
        String level,
        int version,
        boolean beaten,
        @Nullable String medal) {}
