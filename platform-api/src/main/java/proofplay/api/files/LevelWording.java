package proofplay.api.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import proofplay.api.text.MemberText;
import proofplay.api.wire.FileError;
import proofplay.rules.GameRegistry;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.LevelInfo;
import proofplay.rules.packaged.OutsideGame;
import proofplay.rules.tree.InvalidTreeException;
import proofplay.rules.tree.Value;

/** Holds a level's words to the rules of {@link MemberText} as it is published. Reading a file never does, so stored levels keep opening. */
public final class LevelWording {
    private final List<FileError> errors = new ArrayList<>();

    private LevelWording() {}

    /** The same board with tidy words. Throws {@link InvalidFileException}, with no lines, if tidying is not enough. */
    static Level tidy(Level level) {
        LevelWording wording = new LevelWording();
        // An outside game's texts are rows of signs and the like, which no page shows as words.
        level.content()
                .forEach((key, value) -> wording.checkNames(
                        key, level.game() instanceof OutsideGame && !key.equals(OutsideGame.AUTHOR) ? null : value));
        LevelInfo info = level.info();
        return wording.apply(level, info.title(), info.description(), info.tags());
    }

    /**
     * The same board with other words. Only those that differ from its own are judged.
     *
     * @throws InvalidFileException if they may not be published
     */
    public static Level change(
            Level level, @Nullable String title, @Nullable String description, @Nullable List<String> tags) {
        return new LevelWording()
                .apply(
                        level,
                        level.info().title().equals(title) ? null : title,
                        level.info().description().equals(description) ? null : description,
                        level.info().tags().equals(tags) ? null : tags);
    }

    private Level apply(
            Level level, @Nullable String title, @Nullable String description, @Nullable List<String> tags) {
        Map<String, Object> tree = Games.toTree(level);
        if (title != null) {
            tree.put("title", line("title", title, LevelInfo.MAX_TITLE));
        }
        if (description != null) {
            tree.put("description", checked("description", MemberText.tidy(description), LevelInfo.MAX_DESCRIPTION));
        }
        if (tags != null) {
            tree.put(
                    "tags",
                    IntStream.range(0, tags.size())
                            .mapToObj(
                                    i -> line("tags[" + i + "]", Objects.toString(tags.get(i), ""), LevelInfo.MAX_TAG))
                            .toList());
        }
        if (!errors.isEmpty()) {
            throw new InvalidFileException(
                    errors.stream().limit(Value.MAX_FLAWS).toList());
        }
        // Reading again may take a request to the verifier. A file leaves out what is empty.
        tree.remove("description", "");
        tree.remove("tags", List.of());
        if (tree.equals(Games.toTree(level))) {
            return level;
        }
        try {
            return GameRegistry.BUILT_IN.with(level.game()).readLevel(tree);
        } catch (InvalidTreeException e) {
            e.flaws().forEach(flaw -> report(flaw.path(), flaw.message()));
            throw new InvalidFileException(errors);
        }
    }

    /** Solutions refer to the names of pieces, so these cannot be tidied. */
    private void checkNames(String path, @Nullable Object value) {
        switch (value) {
            case Map<?, ?> fields -> fields.forEach((key, field) -> checkNames(path + "." + key, field));
            case List<?> items ->
                IntStream.range(0, items.size()).forEach(i -> checkNames(path + "[" + i + "]", items.get(i)));
            case String name
            when !MemberText.withoutOverrides(name).equals(name) ->
                report(path, "This name holds an invisible character that changes the direction of text. Remove it.");
            case String name -> line(path, name, Integer.MAX_VALUE);
            case null, default -> {}
        }
    }

    private String line(String path, String typed, int longest) {
        String text = MemberText.tidyLine(typed);
        if (text.isEmpty()) {
            report(path, "This text has no character that can be seen.");
        }
        return checked(path, text, longest);
    }

    private String checked(String path, String text, int longest) {
        MemberText.fault(text, longest).ifPresent(fault -> report(path, "This text " + fault + "."));
        if (text.contains("\uFFFD")) {
            report(
                    path,
                    "This text holds U+FFFD, which stands for a byte that was not valid in the file's encoding. Delete it, or type that letter again.");
        }
        return text;
    }

    private void report(String path, String message) {
        errors.add(new FileError(FileKind.LEVEL.word(), path, null, message));
    }
}
