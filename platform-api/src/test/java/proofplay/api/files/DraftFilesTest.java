package proofplay.api.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import proofplay.api.wire.DraftReading;
import proofplay.api.wire.FileError;

class DraftFilesTest {
    private static final String LEVEL =
            "{format: 1, game: dusk, title: Flat, finish: 300, platforms: [{at: [0, 380], width: 400}]}";

    @Test
    void aFileWithErrorsStillGivesItsTreeUnlessItCannotBeParsed() {
        DraftReading invalid = read(LEVEL.replace("[0, 380]", "[50, 380]"), "");
        DraftReading broken = read("title: [unclosed", "");

        assertThat(invalid.level()).asString().contains("at=[50, 380]");
        assertThat(invalid.errors())
                .singleElement()
                .matches(error -> error.message().contains("nothing to start on"));
        assertThat(broken.level()).isNull();
        assertThat(broken.errors()).isNotEmpty();
    }

    @Test
    void aBadSolutionDoesNotHideAGoodLevel() {
        DraftReading reading = read(LEVEL, "{format: 1, game: dusk, inputs: nope}");

        assertThat(reading.level()).asString().contains("finish=300");
        assertThat(reading.solution()).isNull();
        assertThat(reading.errors()).extracting(FileError::path).containsExactly("inputs");
    }

    private static DraftReading read(String level, String solution) {
        return DraftFiles.read(level.getBytes(UTF_8), solution.getBytes(UTF_8));
    }
}
