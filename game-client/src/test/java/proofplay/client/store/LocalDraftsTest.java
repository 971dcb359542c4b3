package proofplay.client.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proofplay.view.drafts.Contents;
import proofplay.view.drafts.Draft;
import proofplay.view.drafts.Origin;
import proofplay.view.drafts.PublishOptions;

class LocalDraftsTest {
    @TempDir
    Path folder;

    @Test
    void aDraftIsReadBackWholeBesideOneOfTheLastRelease() throws IOException {
        LocalDrafts drafts = new LocalDrafts(folder, new SaveFiles(notice -> {}));
        Files.writeString(folder.resolve("old.json"), """
            {"key": "old", "owner": "ada", "id": 7, "revision": 3, "updates": "bcdf2345", "remixOf": "",
             "contents": {"title": "Half", "level": "game: dusk", "solution": ""}, "savedAt": 1790000000000}""");
        Contents contents = new Contents("More", "two", "won", new PublishOptions("draft", "cc0", "Wider"));
        Draft whole =
                new Draft("new", "ada", 0, 0, new Origin("a", 2, "b", 7), contents, Contents.of("", "one", ""), 5);
        drafts.put(whole);

        assertThat(drafts.all())
                .containsExactlyInAnyOrder(
                        whole,
                        new Draft(
                                "old",
                                "ada",
                                7,
                                3,
                                new Origin("bcdf2345", 0, "", 0),
                                Contents.of("Half", "game: dusk", ""),
                                null,
                                1790000000000L));
    }
}
