package proofplay.web.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import proofplay.api.Json;
import proofplay.api.wire.Page;
import proofplay.web.RunningSite;
import tools.jackson.databind.node.ObjectNode;

class CreditsTest extends RunningSite {
    @Test
    void aCardAndAPreviewNameTheUploaderBeforeACreditAndNeverSayByOfTheCredit() {
        ObjectNode level = Json.MAPPER.valueToTree(level("cccccccc", "Borrowed"));
        level.put("author", "bo").put("originalAuthor", "ada");
        SERVICE.answers("levels", new Page<>(List.of(level), null));
        SERVICE.answers("levels/cccccccc", level);

        assertThat(Jsoup.parse(get("/").body()).select("a.card .byline").eachText())
                .containsExactly("uploaded by bo", "credited to ada");
        assertThat(get("/levels/cccccccc/embed").body())
                .contains("Synapse level uploaded by bo, credited to ada.")
                .doesNotContain("by ada");
    }
}
