package proofplay.api.wire;

/** What registering and signing in take. */
public record Credentials(String username, String password) {
    @Override
    public String toString() {
        return "Credentials[" + username + "]";
    }
}
