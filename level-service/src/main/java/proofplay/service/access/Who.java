package proofplay.service.access;
/** The callers that a route admits. Whether a caller may touch one particular level, say, is for the route to decide. */
public enum Who {
    ANYONE,
    /** Any account, even a suspended or banned one, which must still be able to appeal, export and leave. */
    SIGNED_IN,
    /** An account in good standing. */
    MEMBER,
    MODERATOR,
    ADMIN
}
