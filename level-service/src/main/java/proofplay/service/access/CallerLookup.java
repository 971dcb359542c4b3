package proofplay.service.access;

import java.util.Optional;

/** Finds the holder of a bearer token. */
public interface CallerLookup {
    Optional<Caller> byToken(String token);
}
