package proofplay.service.publishing;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.multipart.MultipartFile;
import proofplay.api.files.FileKind;
import proofplay.service.games.LevelReading;
import proofplay.service.http.BodyLimit;

/** Reads the files of an upload, in whichever of the site's games they name. Their words are held to the rules for members' text. */
@Component
public class Uploads {
    private final LevelReading reading;

    Uploads(LevelReading reading) {
        this.reading = reading;
    }

    /** {@code encoding} is blank unless the author names one. */
    public Upload read(
            MultipartFile level, @Nullable MultipartFile solution, @Nullable String changelog, String encoding)
            throws IOException {
        byte[] levelFile = BodyLimit.read(FileKind.LEVEL, level, encoding);
        byte[] solutionFile = solution == null ? new byte[0] : BodyLimit.read(FileKind.SOLUTION, solution, encoding);
        return reading.with(levelFile, games -> Upload.read(games, levelFile, solutionFile, changelog));
    }
}
