package proofplay.client.store;

import static proofplay.view.Texts.tr;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import proofplay.api.Json;
import proofplay.api.files.AtomicFiles;
import proofplay.api.files.GameFiles;
import proofplay.api.files.InvalidFileException;
import proofplay.api.files.Parsed;
import tools.jackson.core.JacksonException;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * Reads and writes the client's JSON files. Writing is atomic, and a file that cannot be used is renamed, never lost.
 *
 * @param notices gets a sentence for the player whenever a file is set aside or cannot be saved, on any thread
 */
public record SaveFiles(Consumer<String> notices) {
    private static final int MAX_BYTES = 16 << 20;
    private static final JsonMapper MAPPER = Json.MAPPER
            .rebuild()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS, MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
            .changeDefaultNullHandling(usual -> JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
            .build();

    /** Empty if there is no such file, or it was damaged. */
    public <T> Optional<T> read(Path file, Class<T> type) {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        Optional<T> value;
        try (InputStream stream = Files.newInputStream(file)) {
            Parsed<String> text = GameFiles.text(stream.readNBytes(MAX_BYTES));
            value = Optional.ofNullable(MAPPER.readValue(text.value(), type));
            text.warnings().forEach(warning -> notices.accept(file.getFileName() + ": " + warning));
        } catch (IOException | JacksonException | InvalidFileException damaged) {
            value = Optional.empty();
        }
        if (value.isEmpty()) {
            notices.accept(tr("A damaged file was set aside as {0}.", setAside(file, "damaged")));
        }
        return value;
    }

    public static String text(Object value) {
        return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(value) + "\n";
    }

    public static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        AtomicFiles.write(file, text);
    }

    /** Says whether it was written. The player is told if not. */
    boolean tryWrite(Path file, String text) {
        try {
            write(file, text);
            return true;
        } catch (IOException e) {
            notices.accept(tr("Saving failed: {0}", e));
            return false;
        }
    }

    /** The player is told if it fails. */
    void tryDelete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            notices.accept(tr("Saving failed: {0}", e));
        }
    }

    /** Renames a file to the first free name with this ending, and returns where the file is now. */
    static Path setAside(Path file, String ending) {
        Path aside = file.resolveSibling(file.getFileName() + "." + ending);
        for (int copy = 2; Files.exists(aside); copy++) {
            aside = file.resolveSibling(file.getFileName() + "." + ending + "-" + copy);
        }
        try {
            return Files.move(file, aside);
        } catch (IOException stuck) {
            return file;
        }
    }
}
