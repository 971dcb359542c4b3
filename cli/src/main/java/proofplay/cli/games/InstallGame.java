package proofplay.cli.games;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import proofplay.api.client.GameCalls;
import proofplay.api.client.Polling;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.Hashes;
import proofplay.api.wire.games.GameStatus;
import proofplay.cli.author.ArtCommand;
import proofplay.cli.author.Output;
import proofplay.cli.author.Server;
import proofplay.wasm.GamePackage;

/** Installs a package. An upgrade takes effect if it passes its checks and changes no verdict, or with {@code --accept}. */
@Command(name = "install", description = "Install or upgrade a game on a site. For admins.")
final class InstallGame implements Callable<Integer> {
    private static final Duration PATIENCE = Duration.ofHours(1);

    @Mixin
    Output output = new Output();

    @Mixin
    Server server = new Server();

    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    @Option(
            names = "--accept",
            description =
                    "Upgrade despite warnings or changed verdicts. Levels whose verdicts change stay with the old rules.")
    boolean accept;

    /** {@code status} is {@code installed}, {@code upgraded} or {@code waiting}. */
    record Result(String game, String hash, String status, List<GameStatus.ChangedVerdict> changes) {}

    @Override
    public Integer call() throws IOException {
        byte[] bytes = ArtCommand.withoutMetadata(GamePackage.bytes(file));
        String hash = Hashes.sha256(bytes);
        ProofplayClient client = server.signedIn();
        GameStatus status = client.games().install(bytes);
        status.warnings().forEach(warning -> System.err.println("warning: " + warning));
        String game = status.game().id();
        String page = client.server() + "/levels?game=" + game;
        if (Objects.requireNonNull(status.game().rules()).hash().equals(hash)) {
            output.result(
                    new Result(game, hash, "installed", List.of()),
                    status.game().name() + " is installed" + (status.game().enabled() ? ": " : ", but turned off: ")
                            + page);
            return 0;
        }
        System.err.println(
                "The site has " + status.game().name() + " already. Replaying its levels and runs on this package.");
        GameStatus.Upgrade upgrade = Polling.until(
                () -> upgrade(client.games(), game), seen -> seen.state() != GameStatus.UpgradeState.TRYING, PATIENCE);
        List<GameStatus.ChangedVerdict> changes =
                Pages.all(cursor -> client.games().changes(game, cursor)).reversed();
        boolean confirmed = upgrade.state() != GameStatus.UpgradeState.TRYING
                && (accept || (changes.isEmpty() && status.warnings().isEmpty()));
        if (confirmed) {
            client.games().confirmUpgrade(game, hash);
        }
        output.result(
                new Result(game, hash, confirmed ? "upgraded" : "waiting", changes),
                changes.stream().map(InstallGame::line).collect(Collectors.joining())
                        + "Boards replayed: " + upgrade.boards() + ". Runs: " + upgrade.runs() + ". Changed verdicts: "
                        + changes.size() + ".\n"
                        + (confirmed
                                ? "Upgraded: " + page
                                : "Nothing has changed yet. To upgrade, run this again with --accept"
                                        + (changes.isEmpty() ? "." : "; those levels will stay with the old rules.")));
        return confirmed ? 0 : Output.NEGATIVE;
    }

    private static GameStatus.Upgrade upgrade(GameCalls games, String game) {
        return games.installed().items().stream()
                .filter(status -> status.game().id().equals(game))
                .flatMap(status -> Stream.ofNullable(status.upgrade()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Another admin has discarded the upgrade."));
    }

    private static String line(GameStatus.ChangedVerdict change) {
        return change.level() + " \"" + change.title() + "\", "
                + (change.run() == null ? "the proof of version " + change.version() : "run " + change.run()) + ": "
                + change.before() + " -> " + change.after() + "\n";
    }
}
