package proofplay.cli.tasks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import proofplay.api.Json;
import proofplay.api.files.GameFiles;
import proofplay.api.text.Language;
import proofplay.api.wire.Audience;
import proofplay.api.wire.Difficulty;
import proofplay.api.wire.Role;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.Word;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.api.wire.moderation.Subject;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.rules.LevelInfo;

/** Extracts the words that people see into the gettext templates, and merges those into each language. */
@Command(name = "translations", description = "Bring the gettext files up to date (needs gettext).")
public final class TranslationsCommand implements Callable<Integer> {
    private static final Path FOLDER = Checkout.ROOT.resolve("platform-api/src/main/resources/translations");

    @Override
    public Integer call() throws IOException {
        Checkout.require("translations");
        Path data = Files.writeString(Files.createTempFile("proofplay-words", ".java"), wordsInData());
        try {
            List<Path> screens = sources("games/view", "browser-player", "game-client", "web-ui");
            screens.add(data);
            update(Language.Domain.SCREENS, screens);
            update(Language.Domain.SERVICE, sources("level-service"));
        } finally {
            Files.delete(data);
        }
        return 0;
    }

    private static List<Path> sources(String... modules) throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : modules) {
            sources.addAll(files(Checkout.ROOT.resolve(module).resolve("src/main/java"), ".java"));
        }
        return sources;
    }

    private static void update(Language.Domain domain, List<Path> sources) throws IOException {
        Path folder = FOLDER.resolve(domain.word());
        Path template = folder.resolve("messages.pot");
        List<String> extract = new ArrayList<>(List.of(
                "xgettext",
                "--language=Java",
                "--from-code=UTF-8",
                "--keyword",
                "--keyword=tr",
                "--keyword=trn:1,2",
                "--keyword=mark",
                "--keyword=Refusal:2",
                "--add-comments=TRANSLATORS:",
                "--no-location",
                "--no-wrap",
                "--package-name=Proofplay",
                "--foreign-user",
                "--output=" + template));
        sources.forEach(file -> extract.add(file.toString()));
        run(extract);
        // Without its date, the template changes only when the words do.
        Files.writeString(template, Files.readString(template).replaceFirst("\"POT-Creation-Date.*\\R", ""));
        for (Path language : files(folder, ".po")) {
            String file = language.toString();
            run(List.of(
                    "msgmerge",
                    "--quiet",
                    "--update",
                    "--backup=none",
                    "--no-wrap",
                    "--no-fuzzy-matching",
                    file,
                    template.toString()));
            run(List.of("msgattrib", "--no-obsolete", "--no-wrap", "--output-file=" + file, file));
            run(List.of(
                    "msgfmt",
                    "--check-format",
                    "--statistics",
                    "--verbose",
                    "--output-file=" + Checkout.ROOT.resolve("cli/target/messages.mo"),
                    file));
        }
    }

    /** The words of the rules, the starter levels and the API's choices, as source that xgettext can read. */
    private static String wordsInData() throws IOException {
        StringBuilder source = new StringBuilder();
        for (Game game : Games.all()) {
            game.metrics().forEach(metric -> mark(source, "a measure of a win in " + game.name(), metric.name()));
            game.modes().forEach(mode -> {
                mark(source, "a mode of " + game.name(), mode.name());
                mark(source, "describes a mode of " + game.name(), mode.description());
            });
            for (Path file : files(Checkout.ROOT.resolve("levels").resolve(game.id()), ".yaml")) {
                LevelInfo info = GameFiles.readLevel(file).value().info();
                mark(source, "the title of a level of " + game.name(), info.title());
                mark(source, "the lesson of the level " + info.title(), info.description());
            }
        }
        Stream.<Word[]>of(
                        Difficulty.values(),
                        Audience.values(),
                        Role.values(),
                        VersionStatus.values(),
                        Measure.values(),
                        ReportReason.values(),
                        Subject.Kind.values())
                .flatMap(Stream::of)
                .forEach(choice -> mark(
                        source, "a choice of " + choice.getClass().getSimpleName(), Word.capitalised(choice.word())));
        Stream.of(ReportReason.values())
                .forEach(reason -> mark(source, "a reason to report something", reason.description()));
        return source.toString();
    }

    private static void mark(StringBuilder source, String comment, String words) {
        if (!words.isEmpty()) {
            source.append("// TRANSLATORS: ")
                    .append(comment)
                    .append(".\nmark(")
                    .append(Json.write(words))
                    .append(");\n");
        }
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> all = Files.isDirectory(folder) ? Files.walk(folder) : Stream.empty()) {
            return all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
        }
    }

    private static void run(List<String> command) throws IOException {
        if (Checkout.run(new ProcessBuilder(command)) != 0) {
            throw new IOException(command.getFirst() + " failed.");
        }
    }
}
