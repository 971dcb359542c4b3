package proofplay.cli.author;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import proofplay.api.client.ApiException;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.FileKind;
import proofplay.api.files.GameFiles;
import proofplay.api.files.InvalidFileException;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.UploadReceipt;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.api.wire.art.ArtStatus;
import proofplay.art.pack.PackFiles;
import proofplay.rules.GameRegistry;
import proofplay.rules.Level;

/** Uploads a level, and waits for the server's verdict. */
@Command(name = "publish", description = "Upload a level with its solution.")
public final class PublishCommand implements Callable<Integer> {
    @Mixin
    Output output = new Output();

    @Mixin
    Encoding encoding = new Encoding();

    @Mixin
    Server server = new Server();

    @Parameters(paramLabel = "LEVEL")
    Path levelFile = Path.of("");

    @Option(
            names = "--solution",
            paramLabel = "FILE",
            description = "Default: NAME.solution.json beside the level, or else one that the server finds.")
    @Nullable
    Path solution;

    @Option(names = "--art", paramLabel = "PACK", description = "Default: NAME.art or NAME.art.zip beside the level.")
    @Nullable
    Path art;

    @Option(names = "--update", paramLabel = "ID", description = "Publish a new version of this level.")
    @Nullable
    String update;

    @Option(names = "--changelog", description = "What the new version changes.")
    String changelog = "";

    @Option(
            names = "--replace-details",
            description =
                    "With --update, take the file's title, description and tags even where you have edited them on the site since.")
    boolean replaceDetails;

    @Override
    public Integer call() throws IOException {
        Path solutionFile = solution == null ? GameFiles.solutionBeside(levelFile) : solution;
        try {
            byte[] levelBytes = encoding.read(FileKind.LEVEL, levelFile);
            Level level = output.warnAbout(levelFile, GameFiles.readNewLevel(games(levelBytes), levelBytes));
            byte[] solutionBytes = null;
            if (solution == null && Files.notExists(solutionFile)) {
                System.err.println("There is no " + solutionFile + ", so the server will look for a solution.");
            } else {
                solutionBytes = encoding.read(FileKind.SOLUTION, solutionFile);
                output.warnAbout(solutionFile, GameFiles.readSolution(level.game(), solutionBytes));
            }
            Path pack = art == null ? PackFiles.beside(levelFile).orElse(null) : art;
            return upload(levelBytes, solutionBytes, pack == null ? null : ArtCommand.zip(pack));
        } catch (InvalidFileException e) {
            boolean inLevel = e.errors().get(0).file().equals(FileKind.LEVEL.word());
            return output.invalid(inLevel ? levelFile : solutionFile, e.errors());
        } catch (ApiException.Refused e) {
            output.result(e.problem(), e.getMessage() + (e.status() == 401 ? " Run: proofplay login" : ""));
            return e.problem().duplicateOf() == null ? Output.BAD_INPUT : Output.NEGATIVE;
        }
    }

    /** The site reads an outside game's own keys, so its description will do here. */
    private GameRegistry games(byte[] level) {
        return GameFiles.outsideGame(level)
                .flatMap(id -> server.visitor().site().info().game(id))
                .map(GameRegistry.BUILT_IN::with)
                .orElse(GameRegistry.BUILT_IN);
    }

    private int upload(byte[] level, byte @Nullable [] proof, byte @Nullable [] pack) {
        ProofplayClient client = server.member();
        UploadReceipt receipt;
        if (update == null) {
            receipt = client.authoring().publishOrRetry(level, proof, pack, LevelSettings.DEFAULTS);
        } else {
            String id = Server.levelId(update);
            Integer base = replaceDetails ? client.level(id).version() : null;
            receipt = client.authoring().publishVersion(id, level, proof, pack, changelog, base);
        }
        if (!receipt.keptDetails().isEmpty()) {
            System.err.println("Kept as edited on the site: " + String.join(", ", receipt.keptDetails())
                    + ". To take the file's, add --replace-details.");
        }
        VersionSummary version = client.awaitVerdict(receipt.version(), Duration.ofMinutes(1));
        String page = client.server() + "/levels/" + version.id();
        output.result(
                version,
                switch (version.status()) {
                    case PUBLISHED -> "Published version " + version.version() + ": " + page;
                    case PENDING -> "Stored, and still waiting for verification: " + page;
                    case REJECTED -> "Rejected. " + version.reason();
                });
        if (pack != null && version.status() != VersionStatus.REJECTED) {
            ArtStatus attached = client.art(version.id(), version.version()).await(Duration.ofMinutes(2));
            attached.warnings().forEach(warning -> System.err.println("warning: " + warning));
            System.err.println(ArtCommand.describe(attached));
            return attached.status() == ArtStatus.State.REJECTED ? Output.NEGATIVE : 0;
        }
        return version.status() == VersionStatus.REJECTED ? Output.NEGATIVE : 0;
    }
}
