package proofplay.api.wire;
/** What an account may do. Each role has the rights of those before it. */
public enum Role implements Word {
    MEMBER,
    MODERATOR,
    ADMIN;

    public boolean atLeast(Role other) {
        return compareTo(other) >= 0;
    }
}
