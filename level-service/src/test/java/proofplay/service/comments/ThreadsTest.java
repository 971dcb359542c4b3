package proofplay.service.comments;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.all;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.LevelChanges;
import proofplay.api.wire.community.Comment;
import proofplay.api.wire.community.EarlierText;
import proofplay.api.wire.moderation.CaseFile;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.service.Moderator;
import proofplay.service.TestSite;

/** Replies, edits, and an author's say over the comments on their level. */
class ThreadsTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient author = site.member();
    private final ProofplayClient fan = site.member();
    private final String id = publish(author, level("Discussed"));

    @Test
    void repliesFollowTheirCommentOldestFirstOnEveryPage() {
        long first = fan.community().comment(id, "First").id();
        fan.community().comment(id, "Second");
        long last = first;
        for (int i = 0; i < 24; i++) {
            last = author.community().reply(id, last, "Reply " + i).id();
        }

        assertThat(bodies(site.visitor()))
                .containsExactlyElementsOf(Stream.concat(
                                Stream.of("Second", "First"),
                                IntStream.range(0, 24).mapToObj(i -> "Reply " + i))
                        .toList());
        assertThat(fan.community().notifications(null).items())
                .singleElement()
                .matches(notice -> notice.kind().equals("replied"));
    }

    @Test
    void aReplyIsToACommentThatIsShownOnTheSameLevel() {
        long elsewhere = fan.community()
                .comment(publish(author, level("Other")), "Elsewhere")
                .id();
        long removed = fan.community().comment(id, "Removed").id();
        author.community().deleteComment(removed);

        assertThat(List.of(elsewhere, removed, 0L))
                .map(parent -> status(() -> fan.community().reply(id, parent, "Hello")))
                .containsOnly(404);
    }

    @Test
    void aReplyOutlivesTheCommentThatItAnswers() {
        long parent = fan.community().comment(id, "Question").id();
        author.community().reply(id, parent, "Answer");
        fan.community().deleteComment(parent);

        assertThat(site.visitor().community().comments(id, null).items())
                .singleElement()
                .matches(reply -> reply.body().equals("Answer") && reply.replyTo() == null && reply.thread() == parent);
    }

    @Test
    void anEditIsMarkedAndItsEarlierTextIsKeptForModerators() {
        Moderator moderator = new Moderator(site);
        long comment = fan.community().comment(id, "An insult").id();
        author.moderation().report(Report.of(Moderator.aComment(comment), ReportReason.OFFENSIVE, ""));

        assertThat(fan.community().editComment(comment, "A compliment").editedAt())
                .isNotNull();

        assertThat(bodies(author)).containsExactly("A compliment");
        assertThat(moderator.api().community().earlierTexts(comment).items())
                .extracting(EarlierText::body)
                .containsExactly("An insult");
        assertThat(moderator.openCase(Moderator.aComment(comment)).orElseThrow().reports())
                .extracting(CaseFile.Filed::quote)
                .containsExactly("An insult");
    }

    @Test
    void aCommentTakesTwentyEdits() {
        long comment = fan.community().comment(id, "Start").id();

        assertThat(IntStream.range(0, 21)
                        .mapToObj(i -> status(() -> fan.community().editComment(comment, "Edit " + i))))
                .containsOnlyOnce(409)
                .endsWith(409);
        assertThat(bodies(author)).containsExactly("Edit 19");
    }

    @Test
    void anAuthorRemovesAnInsultAndModeratorsCanStillReadIt() {
        Moderator moderator = new Moderator(site);
        long insult = fan.community().comment(id, "An insult").id();

        author.community().deleteComment(insult);

        assertThat(List.of(site.visitor(), author, fan, moderator.api()))
                .map(reader -> bodies(reader).size())
                .containsExactly(0, 0, 1, 1);
        assertThat(status(() -> fan.community().editComment(insult, "Innocent")))
                .isEqualTo(403);
        fan.community().deleteComment(insult);
        assertThat(bodies(fan)).isEmpty();
        assertThat(moderator.api().community().comments(id, null).items())
                .singleElement()
                .matches(Comment::removed)
                .matches(Comment::deleted);
    }

    @Test
    void aDeletedCommentThatIsNoEvidenceIsErasedAtOnce() throws Exception {
        long comment = fan.community().comment(id, "Oops").id();
        fan.community().editComment(comment, "Oh dear");
        fan.community().deleteComment(comment);

        assertThat(site.column(
                        "select body from comment where id = %d union select body from comment_edit where comment_id = %<d"
                                .formatted(comment)))
                .isEmpty();
    }

    @Test
    void closedCommentsTakeNoNewWordsUntilTheyAreOpened() {
        long comment = fan.community().comment(id, "Before").id();

        assertThat(author.authoring()
                        .edit(id, LevelChanges.ofCommentsClosed(true))
                        .commentsClosed())
                .isTrue();
        assertThat(List.of(
                        status(() -> fan.community().comment(id, "After")),
                        status(() -> fan.community().reply(id, comment, "After")),
                        status(() -> fan.community().editComment(comment, "After"))))
                .containsOnly(403);
        author.authoring().edit(id, LevelChanges.ofCommentsClosed(false));
        assertThat(status(() -> fan.community().comment(id, "After"))).isEqualTo(200);
    }

    @Test
    void openingCommentsDoesNotLiftAModeratorsLock() {
        new Moderator(site).act(Measure.LOCK_COMMENTS, Moderator.aLevel(id));
        author.authoring().edit(id, LevelChanges.ofCommentsClosed(false));

        assertThat(status(() -> fan.community().comment(id, "Hello"))).isEqualTo(403);
    }

    private List<String> bodies(ProofplayClient reader) {
        return all(cursor -> reader.community().comments(id, cursor)).stream()
                .map(Comment::body)
                .toList();
    }
}
