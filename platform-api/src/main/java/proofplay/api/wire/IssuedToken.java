package proofplay.api.wire;

/** A new bearer token. The server keeps only its hash, so this is the one time that it is seen. */
public record IssuedToken(String token, String username) {
    @Override
    public String toString() {
        return "IssuedToken[" + username + "]";
    }
}
