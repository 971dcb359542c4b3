package proofplay.api.client;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import proofplay.api.Json;
import proofplay.api.wire.AccountInfo;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.IssuedToken;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Page;
import proofplay.api.wire.RatingSummary;
import proofplay.api.wire.RunStatus;
import proofplay.api.wire.RunSummary;
import proofplay.api.wire.Standings;
import proofplay.api.wire.Stars;
import proofplay.api.wire.TagCount;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.rules.Fingerprint;
import proofplay.rules.Games;
import proofplay.rules.Solution;
import tools.jackson.core.type.TypeReference;

/**
 * One server, called as a visitor or as the holder of a token. Immutable, and safe to share between threads. Every
 * call blocks, and throws {@link ApiException} when it fails.
 */
public final class ProofplayClient {
    /** Set to {@code true} on a request that a link could have caused. The server then refuses what would mark the caller's runs. */
    public static final String READ_ONLY_HEADER = "Proofplay-Read-Only";

    /** Where {@code proofplay up} listens unless told otherwise. */
    public static final String DEFAULT_SERVER = "http://localhost:8080";

    private final Transport transport;

    private ProofplayClient(Transport transport) {
        this.transport = transport;
    }

    /**
     * A visitor's client for a site's address. {@code http://} may be left out.
     *
     * @throws IllegalArgumentException if the text is not such an address
     */
    public static ProofplayClient of(String address) {
        String typed = address.strip();
        String complaint = "\"" + typed + "\" is not a server address such as " + DEFAULT_SERVER + ".";
        try {
            URI uri = new URI(typed.contains("://") ? typed : "http://" + typed);
            String scheme = String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT);
            if (uri.getHost() == null || uri.getPort() > 0xFFFF || !scheme.matches("https?")) {
                throw new IllegalArgumentException(complaint);
            }
            String host = uri.getHost().toLowerCase(Locale.ROOT);
            return new ProofplayClient(new Transport(
                    new URI(scheme, null, host, uri.getPort(), null, null, null), null, Map.of(), () -> null));
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(complaint, e);
        }
    }

    /** The same server, called with this token, or as a visitor if it is null. */
    public ProofplayClient withToken(@Nullable String token) {
        return new ProofplayClient(new Transport(server(), token, transport.headers(), transport.idempotencyKey()));
    }

    /** The same caller, sending these headers with every request. A {@code User-Agent} labels the tokens that it is given. */
    public ProofplayClient withHeaders(Map<String, String> headers) {
        return new ProofplayClient(
                new Transport(server(), transport.token(), Map.copyOf(headers), transport.idempotencyKey()));
    }

    /** The same caller, for one action. Repeating a call through it gives the first answer, and has no second effect. Use a random UUID. */
    public ProofplayClient withIdempotencyKey(String key) {
        return withIdempotencyKeys(() -> key);
    }

    /** The same with a key that is asked for at each write. Null sends none. */
    public ProofplayClient withIdempotencyKeys(Supplier<@Nullable String> keys) {
        return new ProofplayClient(new Transport(server(), transport.token(), transport.headers(), keys));
    }

    public Authoring authoring() {
        return new Authoring(transport);
    }

    public Editing editing() {
        return new Editing(this);
    }

    public Solving solver() {
        return new Solving(transport);
    }

    public Artwork art(String level, int version) {
        return new Artwork(transport, level, version);
    }

    public Community community() {
        return new Community(transport);
    }

    public Discovery discovery() {
        return new Discovery(transport);
    }

    public Shelves collections() {
        return new Shelves(transport);
    }

    public AccountCare account() {
        return new AccountCare(transport);
    }

    public Moderation moderation() {
        return new Moderation(transport);
    }

    public SiteCalls site() {
        return new SiteCalls(transport);
    }

    public GameCalls games() {
        return new GameCalls(transport);
    }

    public SignInCalls signIns() {
        return new SignInCalls(transport);
    }

    /** The site's scheme, host and port, with no slash after them. */
    public URI server() {
        return transport.server();
    }

    public AccountInfo register(Credentials credentials) {
        return transport.call("POST", Route.of("accounts"), Body.json(credentials), new TypeReference<>() {});
    }

    public IssuedToken signIn(Credentials credentials) {
        return transport.call("POST", Route.of("tokens"), Body.json(credentials), new TypeReference<>() {});
    }

    /** Revokes this client's token. */
    public void signOut() {
        transport.send("DELETE", Route.of("tokens", "current"), null);
    }

    public AccountInfo me() {
        return transport.get(Route.of("me"), new TypeReference<>() {});
    }

    /** The caller's uploads in every status, newest first. */
    public Page<VersionSummary> myUploads(@Nullable String cursor) {
        return transport.get(Route.of("me", "uploads").with("cursor", cursor), new TypeReference<>() {});
    }

    public Page<LevelSummary> levels(LevelQuery query) {
        return transport.get(query.addTo(Route.of("levels")), new TypeReference<>() {});
    }

    public LevelSummary level(String id) {
        return transport.get(Route.of("levels", id), new TypeReference<>() {});
    }

    /** The commonest tags, commonest first. */
    public Page<TagCount> tags() {
        return discovery().tags(null);
    }

    /** Uploads a new public level; see {@link Authoring#publish}. */
    public VersionSummary publish(byte[] level, byte @Nullable [] solution) {
        return authoring().publish(level, solution, LevelSettings.DEFAULTS);
    }

    public VersionSummary publishVersion(String id, byte[] level, byte @Nullable [] solution, String changelog) {
        Multipart parts =
                new Multipart().file("level", level).file("solution", solution).text("changelog", changelog);
        return transport.call("POST", Route.of("levels", id, "versions"), parts.finish(), new TypeReference<>() {});
    }

    /** The versions that the caller may see, newest first. */
    public Page<VersionSummary> versions(String id, @Nullable String cursor) {
        return transport.get(Route.of("levels", id, "versions").with("cursor", cursor), new TypeReference<>() {});
    }

    public VersionSummary version(String id, int version) {
        return transport.get(Route.of("levels", id, "versions", version), new TypeReference<>() {});
    }

    /** The version's level as canonical JSON, checked against the hash that the server lists for it. */
    public String download(String id, int version) {
        Route route = Route.of("levels", id, "versions", version, "file");
        String text = new String(transport.send("GET", route, null), StandardCharsets.UTF_8);
        if (!Fingerprint.sha256(text).equals(version(id, version).sha256())) {
            throw new ApiException.Unreachable(server(), "the download arrived damaged", new IOException(id));
        }
        return text;
    }

    /** The version once it is published or rejected, or still pending when patience runs out. */
    public VersionSummary awaitVerdict(VersionSummary upload, Duration patience) {
        return Polling.until(
                () -> version(upload.id(), upload.version()), seen -> seen.status() != VersionStatus.PENDING, patience);
    }

    /** The run once it is accepted or rejected, or still pending when patience runs out. */
    public RunSummary awaitVerdict(RunSummary run, Duration patience) {
        return Polling.until(() -> run(run.id()), seen -> seen.status() != RunStatus.PENDING, patience);
    }

    /** The version's picture, a PNG. */
    public byte[] thumbnail(String id, int version) {
        return transport.send("GET", Route.of("levels", id, "versions", version, "thumbnail"), null);
    }

    /** Sets or replaces the caller's rating, and returns the level's rating with it counted. */
    public RatingSummary rate(String id, int stars) {
        Route route = Route.of("levels", id, "rating");
        return transport.call("PUT", route, Body.json(new Stars(stars)), new TypeReference<>() {});
    }

    public void withdrawRating(String id) {
        transport.send("DELETE", Route.of("levels", id, "rating"), null);
    }

    /** Submits a run. Sending the same one again is safe, and gives the same run. */
    public RunSummary submitRun(String id, int version, Solution solution) {
        return submitRun(id, version, solution, false);
    }

    /** Submits a run, saying whether the player took hints. */
    public RunSummary submitRun(String id, int version, Solution solution, boolean hinted) {
        return submitRun(id, version, Json.MAPPER.writeValueAsBytes(Games.toTree(solution)), hinted);
    }

    /** The same with a solution's file, for a program that does not have the game. */
    public RunSummary submitRun(String id, int version, byte[] solution, boolean hinted) {
        Route route = Route.of("levels", id, "versions", version, "runs").with("hinted", hinted);
        return transport.call("POST", route, new Body("application/json", solution), new TypeReference<>() {});
    }

    public RunSummary run(String id) {
        return transport.get(Route.of("runs", id), new TypeReference<>() {});
    }

    /** Each player's best by {@code metric}, or by the game's first metric if that is null. */
    public Page<LeaderboardEntry> leaderboard(
            String id, int version, @Nullable String metric, @Nullable String cursor) {
        Route route = Route.of("levels", id, "versions", version, "leaderboard");
        return transport.get(route.with("metric", metric).with("cursor", cursor), new TypeReference<>() {});
    }

    /** The caller's place, the record's history and the frontier, by {@code metric} or the game's first. */
    public Standings standings(String id, int version, @Nullable String metric) {
        return transport.get(
                Route.of("levels", id, "versions", version, "standings").with("metric", metric),
                new TypeReference<>() {});
    }

    /**
     * A run's solution as JSON. Refused with 403 while it would spoil the level for the caller. If it beats the caller's best, their
     * later runs on that board are marked as hinted unless they beat it, so warn the player first.
     */
    public byte[] runSolution(String run) {
        return transport.send("GET", Route.of("runs", run, "solution"), null);
    }

    /** The same, but empty if opening the solution would mark the caller's later runs. It changes nothing. */
    public Optional<byte[]> runSolutionIfFree(String run) {
        try {
            return Optional.of(
                    transport.send("GET", Route.of("runs", run, "solution").with("mark", false), null));
        } catch (ApiException.Refused e) {
            if (e.status() == 409) {
                return Optional.empty();
            }
            throw e;
        }
    }

    /** Says that the caller begins an attempt at a level, from which its difficulty is measured. */
    public void recordAttempt(String id) {
        transport.send("POST", Route.of("levels", id, "attempts"), null);
    }
}
