package proofplay.cli.games;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import proofplay.cli.tasks.Checkout;

/** A language that {@code game build} can compile, with the example that {@code game new} copies. */
enum Language {
    ASSEMBLYSCRIPT("lights", "rules.ts"),
    C("lander", "rules.c");

    static final Path EXAMPLES = Checkout.ROOT.resolve("examples");

    private static final String ASC_VERSION = "0.28";

    final String example;
    final String source;

    Language(String example, String source) {
        this.example = example;
        this.source = source;
    }

    /** The command that compiles a game's folder, when it is run there. Throws if the compiler is missing. */
    List<String> compiler(Path folder, Path module) throws IOException {
        String sdk = EXAMPLES.resolve("sdk").toString();
        if (this == ASSEMBLYSCRIPT) {
            String asc = asc(folder)
                    .orElseThrow(() ->
                            new IOException("The AssemblyScript compiler is missing. With Node.js installed, run: "
                                    + npmInstall(folder)));
            return List.of(
                    asc,
                    source,
                    "--path",
                    sdk,
                    "--use",
                    "abort=~lib/proofplay/index/stop",
                    "-O3",
                    "--zeroFilledMemory",
                    "--outFile",
                    module.toString());
        }
        String clang = find(path(), "clang")
                .orElseThrow(() -> new IOException(
                        "The C compiler is missing. Install clang and lld; on Debian: sudo apt-get install clang lld"));
        List<String> command = new ArrayList<>(List.of(
                clang,
                "--target=wasm32",
                "-O2",
                "-mbulk-memory",
                "-ffreestanding",
                "-nostdlib",
                "-Wall",
                "-Wl,--no-entry,--stack-first,--strip-all",
                "-I",
                sdk,
                "-o",
                module.toString()));
        try (Stream<Path> files = Files.list(folder)) {
            files.map(file -> "./" + file.getFileName())
                    .filter(name -> name.endsWith(".c"))
                    .sorted()
                    .forEach(command::add);
        }
        return command;
    }

    /** The command that a game's folder needs before its first build, if there is one. */
    Optional<String> setUp(Path folder) {
        return this == ASSEMBLYSCRIPT && asc(folder).isEmpty() ? Optional.of(npmInstall(folder)) : Optional.empty();
    }

    private static String npmInstall(Path folder) {
        return "npm install --prefix " + folder + " assemblyscript@" + ASC_VERSION;
    }

    private static Optional<String> asc(Path folder) {
        Stream<Path> beside = Stream.concat(
                        Stream.iterate(folder.toAbsolutePath(), Objects::nonNull, Path::getParent), Stream.of(EXAMPLES))
                .map(each -> each.resolve("node_modules/.bin"));
        return find(Stream.concat(beside, path()), "asc")
                .filter(any -> find(path(), "node").isPresent());
    }

    private static Stream<Path> path() {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .filter(folder -> !folder.isBlank() && !folder.contains("\""))
                .map(Path::of);
    }

    private static Optional<String> find(Stream<Path> folders, String program) {
        List<String> names =
                File.separatorChar == '\\' ? List.of(program + ".exe", program + ".cmd") : List.of(program);
        return folders.flatMap(folder -> names.stream().map(folder::resolve))
                .filter(Files::isExecutable)
                .map(Path::toString)
                .findFirst();
    }
}
