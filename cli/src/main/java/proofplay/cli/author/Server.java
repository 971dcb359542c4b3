package proofplay.cli.author;

import picocli.CommandLine.Option;
import proofplay.api.LevelIds;
import proofplay.api.client.ApiException;
import proofplay.api.client.ProofplayClient;
import proofplay.api.client.SavedSignIns;

/** The site that a command talks to. */
public final class Server {
    @Option(
            names = "--server",
            paramLabel = "URL",
            description = "The site (default: " + ProofplayClient.DEFAULT_SERVER + ").")
    String address = ProofplayClient.DEFAULT_SERVER;

    ProofplayClient visitor() {
        return ProofplayClient.of(address);
    }

    ProofplayClient member() {
        return SavedSignIns.standard().applyTo(visitor());
    }

    /** The same, for work that would otherwise be refused only after it has begun. */
    public ProofplayClient signedIn() {
        ProofplayClient member = member();
        try {
            member.me();
        } catch (ApiException.Refused e) {
            throw e.status() == 401
                    ? new IllegalArgumentException("Sign in first: proofplay login --server " + member.server(), e)
                    : e;
        }
        return member;
    }

    static String levelId(String typed) {
        return LevelIds.parse(typed)
                .orElseThrow(() -> new IllegalArgumentException("\"" + typed
                        + "\" is not a level id. An id has eight letters and digits, and stands on the level's page."));
    }
}
