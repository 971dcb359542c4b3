package proofplay.cli.games;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import proofplay.api.wire.Word;
import proofplay.rules.Games;

/** Copies an example under a new name. */
@Command(name = "new", description = "Start a game from a small one that works.")
final class NewGame implements Callable<Integer> {
    private static final int LONGEST_ID = 24;

    @Parameters(paramLabel = "FOLDER", description = "Its name becomes the game's id.")
    Path folder = Path.of("");

    @Option(
            names = "--language",
            paramLabel = "assemblyscript|c",
            description = "The first gives a puzzle, and is the default. The second gives a real-time game.")
    String language = "assemblyscript";

    @Override
    public Integer call() throws IOException {
        Language chosen = Stream.of(Language.values())
                .filter(each -> each.name().equalsIgnoreCase(language))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("--language takes assemblyscript or c."));
        try (Stream<Path> present = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            if (present.findAny().isPresent()) {
                throw new IOException(folder + " is not empty. Name a new folder.");
            }
        }
        String id = id();
        Path example = Language.EXAMPLES.resolve(chosen.example);
        try (Stream<Path> files = Files.walk(example)) {
            for (Path file : files.filter(each -> each.toString().matches(".*\\.(yaml|json|ts|c)"))
                    .toList()) {
                Path copy = folder.resolve(example.relativize(file).toString());
                Files.createDirectories(copy.toAbsolutePath().getParent());
                Files.writeString(
                        copy,
                        Files.readString(file)
                                .replaceAll("(?m)(^id: |^game: |\"game\": \")" + chosen.example, "$1" + id)
                                .replaceFirst("(?m)^name: .*", "name: " + Word.capitalised(id)));
            }
        }
        System.out.println("Made the game " + id + " in " + folder + ". Its rules are in " + chosen.source
                + ". Next:\n"
                + chosen.setUp(folder).map(command -> "  " + command + "\n").orElse("") + "  proofplay game build "
                + folder + " --out " + id + ".game\n  proofplay play --game " + id
                + ".game");
        return 0;
    }

    private String id() {
        String id = String.valueOf(folder.toAbsolutePath().normalize().getFileName())
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^[^a-z]+|-$", "");
        return id.isEmpty() || Games.find(id).isPresent()
                ? "my-game"
                : id.substring(0, Math.min(id.length(), LONGEST_ID));
    }
}
