package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.community.LevelCollection;

class StaleTabTest {
    private final ProofplayClient member = Platform.shared().member();

    StaleTabTest() throws IOException {}

    @Test
    void renamingACollectionDoesNotShareItAgainAndReplacesANewerTitleOnlyWhenAskedTwice() throws IOException {
        String id = member.collections()
                .create(new LevelCollection.Edit("First", "", true))
                .id();
        try (Tab tab = Tab.of(member)) {
            tab.open("/collections/" + id);
            tab.press("Edit");
            tab.fill("Title", "Ours");
            member.collections().change(id, new LevelCollection.Edit("Theirs", "Private notes", false));
            tab.press("Save");
            tab.sees("This was changed elsewhere");
            assertThat(member.collections().get(id).title()).isEqualTo("Theirs");
            tab.press("Save");
            tab.lists("h1", "Ours");
        }

        assertThat(member.collections().get(id))
                .extracting(LevelCollection::description, LevelCollection::shared)
                .containsExactly("Private notes", false);
    }
}
