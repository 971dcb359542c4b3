package proofplay.service.access;

import org.springframework.security.core.GrantedAuthority;

/** What a caller can hold. Whether they may touch one particular level, say, is for its feature to decide. */
public enum Authority implements GrantedAuthority {
    /** Held by visitors too. */
    ANYONE,
    /** Any account, even a suspended or banned one, which must still be able to appeal, export and leave. */
    SIGNED_IN,
    /** An account in good standing. */
    MEMBER,
    MODERATOR,
    ADMIN;

    @Override
    public String getAuthority() {
        return name();
    }
}
