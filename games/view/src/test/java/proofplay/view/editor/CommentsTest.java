package proofplay.view.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import proofplay.view.drafts.Contents;
import proofplay.view.drafts.Draft;
import proofplay.view.drafts.Origin;

/** Typed comments outlast edits on the canvas. */
class CommentsTest {
    @Test
    void aCanvasEditSavesTheTextWithItsComments() {
        FakeSite site = new FakeSite();
        String text = "# Mine\nformat: 1\ngame: synapse\ntitle: Half # for now\n";
        site.service.trees.put(text, Map.of("format", 1, "game", "synapse", "title", "Half"));
        Desk desk = new Desk("synapse", site, Draft.fresh(Origin.NONE, Contents.of("Half", text, "")));

        desk.press("Wall");
        desk.click(0, 0);

        assertThat(desk.editor.autosave().contents().level())
                .startsWith(text)
                .contains("walls: [[0, 0]]")
                .isEqualTo(desk.editor.files().yaml().get());
    }

    @Test
    void aCommentFollowsItsItemAndOutlastsIt() {
        Comments comments = Comments.in("""
                nodes:
                  - {id: a} # first
                  # second
                  - id: b
                # last
                """, Map.of("nodes", List.of(Map.of("id", "a"), Map.of("id", "b"))));

        assertThat(LevelYaml.of(Map.of("nodes", List.of(Map.of("id", "b"), Map.of("id", "c"))), comments))
                .isEqualTo("""
                nodes: # first
                  # second
                  - {id: b}
                  - {id: c}
                # last
                """);
    }

    @Test
    void aHashInAScalarIsNoComment() {
        Comments comments = Comments.in("""
                title: 'It''s #1' # one
                description: "Say \\" #2
                  and #3"
                rows: |-
                  #####

                  # @ #
                tags: [c#, it's] # two
                """, Map.of());

        assertThat(comments.all()).extracting(Comments.Comment::text).containsExactly("# one", "# two");
    }
}
