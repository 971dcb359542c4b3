package proofplay.service.comments;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.TestSite;

class CommentsTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient author = site.member();
    private final ProofplayClient fan = site.member();

    @Test
    void commentsAreMarkdownAndNeverMarkup() {
        String id = publish(author, level("Talked about"));
        Function<String, String> html =
                markdown -> fan.community().comment(id, markdown).html();

        assertThat(html.apply("**Move** ||the *lamp*||"))
                .contains("<strong>Move</strong>", "class=\"spoiler\"", "the <em>lamp</em></em>");
        assertThat(html.apply("<img src=x onerror=alert(1)> [a](javascript:alert(1)) ![b](https://example.org/b.png)"))
                .doesNotContain("<img", "javascript")
                .contains("&lt;img", "href=\"https://example.org/b.png\"");
        assertThat(html.apply(">".repeat(1990) + " deep")).startsWith("<p>&gt;&gt;");
        assertThat(status(() -> fan.community().comment(id, "x".repeat(2001)))).isEqualTo(422);
        assertThat(status(() -> site.member()
                        .community()
                        .deleteComment(fan.community().comment(id, "Mine").id())))
                .isEqualTo(404);
    }

    @Test
    void aHiddenCommentIsSeenOnlyByItsAuthorAndModerators() {
        String id = publish(author, level("Heckled"));
        Subject comment = new Subject(
                Subject.Kind.COMMENT, "" + fan.community().comment(id, "Rude").id());
        ProofplayClient admin = site.admin();

        admin.moderation().act(Order.of(Measure.HIDE, comment, "Rude"));

        assertThat(List.of(site.visitor(), author, fan, admin))
                .map(reader -> reader.community().comments(id, null).items().size())
                .containsExactly(0, 0, 1, 1);
    }
}
