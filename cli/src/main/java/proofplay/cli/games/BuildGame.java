package proofplay.cli.games;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import proofplay.api.files.GameFiles;
import proofplay.cli.author.ArtCommand;
import proofplay.cli.author.Output;
import proofplay.rules.packaged.PackagedGame;
import proofplay.wasm.GamePackage;

/** Compiles a game's folder, and packs it. Nothing is written unless the package can be read. */
@Command(name = "build", description = "Compile a game's folder into a package.")
final class BuildGame implements Callable<Integer> {
    @Mixin
    Output output = new Output();

    @Parameters(paramLabel = "FOLDER", description = "It has game.yaml, and rules.ts, rules.c or a ready rules.wasm.")
    Path folder = Path.of("");

    @Option(names = "--out", paramLabel = "FILE", description = "Default: ID.game in the present folder.")
    @Nullable
    Path out;

    record Built(String game, String file, String hash, int bytes) {}

    @Override
    public Integer call() throws IOException {
        if (!Files.isRegularFile(folder.resolve(GamePackage.MANIFEST))) {
            throw new IOException(
                    folder + " has no " + GamePackage.MANIFEST + ". Start a game with: proofplay game new FOLDER");
        }
        Map<String, byte[]> entries = new HashMap<>();
        entries.put(GamePackage.MANIFEST, GamePackage.bytes(folder.resolve(GamePackage.MANIFEST)));
        entries.put(GamePackage.MODULE, module());
        Path levels = folder.resolve(GamePackage.LEVELS);
        try (Stream<Path> files = Files.isDirectory(levels) ? Files.list(levels) : Stream.empty()) {
            for (Path file : files.filter(Batches::isJsonOrYaml).toList()) {
                byte[] text = GamePackage.bytes(file);
                List<String> faults = GameFiles.text(text).warnings();
                if (!faults.isEmpty()) {
                    throw new IllegalArgumentException(file + ": " + faults.getFirst());
                }
                entries.put(GamePackage.LEVELS + file.getFileName(), text);
            }
        }
        if (Files.isDirectory(folder.resolve("art"))) {
            entries.put(GamePackage.ART, ArtCommand.zip(folder.resolve("art")));
        }
        byte[] file = GamePackage.pack(entries);
        PackagedGame game = new GamePackage(file).game();
        Path target = out == null ? Path.of(game.id() + ".game") : out;
        Files.createDirectories(target.toAbsolutePath().getParent());
        Files.write(target, file);
        output.result(
                new Built(game.id(), target.toString(), game.hash(), file.length),
                "Built " + target + ", " + Math.ceilDiv(file.length, 1024) + " KiB. Check it with: proofplay game test "
                        + target);
        return 0;
    }

    private byte[] module() throws IOException {
        Language language = Stream.of(Language.values())
                .filter(each -> Files.exists(folder.resolve(each.source)))
                .findFirst()
                .orElse(null);
        if (language == null) {
            if (Files.notExists(folder.resolve(GamePackage.MODULE))) {
                throw new IOException(folder + " has no rules.ts, rules.c or " + GamePackage.MODULE + ".");
            }
            return GamePackage.bytes(folder.resolve(GamePackage.MODULE));
        }
        Path module = Files.createTempFile("rules", ".wasm");
        try {
            Process compiler = new ProcessBuilder(language.compiler(folder, module))
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            compiler.getInputStream().transferTo(System.err);
            if (compiler.onExit().join().exitValue() != 0) {
                throw new IOException(language.source + " did not compile."
                        + (language == Language.C
                                ? " A game has no C library, only proofplay.h. If the compiler cannot find wasm-ld, install lld."
                                : ""));
            }
            return GamePackage.bytes(module);
        } finally {
            Files.deleteIfExists(module);
        }
    }
}
