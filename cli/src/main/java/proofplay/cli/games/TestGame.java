package proofplay.cli.games;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import proofplay.api.wire.art.ArtPack;
import proofplay.art.pack.PackCheck;
import proofplay.art.pack.PackFiles;
import proofplay.cli.author.Output;
import proofplay.wasm.GamePackage;
import proofplay.wasm.Inspection;

/** Runs a package's checks. */
@Command(name = "test", description = "Check a package: its interface, limits, determinism and starter levels.")
final class TestGame implements Callable<Integer> {
    @Mixin
    Output output = new Output();

    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    @Override
    public Integer call() throws IOException {
        GamePackage game = GamePackage.read(file);
        ArtPack art =
                game.art().map(zip -> PackCheck.of(PackFiles.unzip(zip)).pack()).orElse(ArtPack.NONE);
        List<Inspection.Finding> findings = Inspection.of(
                game,
                sprite ->
                        art.atlases().stream().anyMatch(atlas -> atlas.frames().containsKey(sprite)));
        findings.forEach(finding -> output.result(
                finding, (finding.passed() ? "ok      " : "FAILED  ") + finding.check() + ": " + finding.detail()));
        return findings.stream().allMatch(Inspection.Finding::passed) ? 0 : Output.NEGATIVE;
    }
}
