package proofplay.service.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.refusal;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;
import static proofplay.testing.Samples.upload;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import proofplay.api.Json;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.LevelChanges;
import proofplay.api.wire.community.LevelCollection;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.service.Moderator;
import proofplay.service.TestSite;
import proofplay.testing.RawHttp;

/** Every field that others read is held to the same rules. */
class TextFieldsTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient member = site.member();
    private final String id = publish(member, level("Wordy"));
    private final long comment = member.community().comment(id, "Mine").id();
    private final Moderator moderator = new Moderator(site);

    /** Each stores a text, and returns it as others get it. */
    private final Map<String, UnaryOperator<String>> required = Map.of(
            "a level's title",
                    text -> upload(member, level("x").replace("'x'", Json.write(text)))
                            .title(),
            "a level's tag",
                    text -> member.level(publish(member, level("Tagged") + "tags: [" + Json.write(text) + "]"))
                            .tags()
                            .getFirst(),
            "a changed title",
                    text -> member.authoring()
                            .edit(id, LevelChanges.ofDetails(text, null, null))
                            .title(),
            "a changed tag",
                    text -> member.authoring()
                            .edit(id, LevelChanges.ofDetails(null, null, List.of(text)))
                            .tags()
                            .getFirst(),
            "a comment", text -> member.community().comment(id, text).body(),
            "an edit", text -> member.community().editComment(comment, text).body(),
            "a collection's title",
                    text -> member.collections()
                            .create(new LevelCollection.Edit(text, null, null))
                            .title(),
            "a reason",
                    text -> moderator
                            .api()
                            .moderation()
                            .act(Order.of(Measure.WARN, Moderator.anAccount(member), text))
                            .items()
                            .getFirst()
                            .reason());

    private final Map<String, UnaryOperator<String>> optional = Map.of(
            "a description",
                    text -> member.authoring()
                            .edit(id, LevelChanges.ofDetails(null, text, null))
                            .description(),
            "a changelog",
                    text -> member.awaitVerdict(
                                    member.publishVersion(
                                            id, level("Wordy").getBytes(UTF_8), SOLUTION.getBytes(UTF_8), text),
                                    PATIENCE)
                            .changelog(),
            "a collection's description",
                    text -> member.collections()
                            .create(new LevelCollection.Edit("Mine", text, null))
                            .description(),
            "a bio",
                    text -> {
                        member.community().describeMe(text);
                        return member.community()
                                .profile(member.me().username())
                                .bio();
                    });

    @Test
    void aTextThatCannotBeSeenIsRefusedOrLeftEmpty() {
        for (String invisible : List.of("\u200B", "\u00A0", "\u3164", "\u2800")) {
            required.forEach((field, store) -> assertThat(
                            refusal(() -> assertThat(store.apply(invisible)).isNull()))
                    .as(field)
                    .matches(refused ->
                            refused.status() == 422 && refused.getMessage().contains("can be seen")));
        }
        optional.forEach(
                (field, store) -> assertThat(store.apply("\u3164")).as(field).isEmpty());
    }

    @Test
    void overridesAreDroppedAndJoinersKept() {
        fields().forEach((field, store) ->
                assertThat(store.apply("up \u202Edown 👩‍🚀")).as(field).isEqualTo("up down 👩‍🚀"));
    }

    @Test
    void aNulIsNamedAsTheCause() {
        fields().forEach((field, store) -> assertThat(
                        refusal(() -> assertThat(store.apply("a\0b")).isNull()).getMessage())
                .as(field)
                .containsAnyOf("NUL", "not printable"));
    }

    @Test
    void markdownCannotSpellWhatMayNotBeTyped() {
        assertThat(List.of("&#8203;", "[](https://example.org)", "> &nbsp;"))
                .map(text -> status(() -> member.community().comment(id, text)))
                .containsOnly(422);
        assertThat(member.community().comment(id, "up &#x202E;down").html()).contains("up down");
    }

    @Test
    void thePiecesNamesAreHeldToTheRulesToo() {
        assertThat(refusal(() -> upload(member, level("Named").replace("lamp", "la\u202Emp")))
                        .getMessage())
                .contains("line 9, nodes[1].id", "direction");
    }

    @Test
    void anUploadOrDraftInAnOldCodePageWaitsForItsName() {
        String token = site.token(member.me().username());
        for (String route : List.of("/levels", "/levels/" + id + "/versions", "/me/drafts")) {
            Map<String, byte[]> parts = Map.of(
                    "level", level("미로").getBytes(Charset.forName("EUC-KR")), "solution", SOLUTION.getBytes(UTF_8));

            assertThat(RawHttp.upload(site, token, "/api/v1" + route, parts).body())
                    .contains("not valid UTF-8");
            assertThat(RawHttp.upload(site, token, "/api/v1" + route + "?encoding=euc-kr", parts)
                            .body())
                    .contains("미로");
        }
    }

    private Map<String, UnaryOperator<String>> fields() {
        Map<String, UnaryOperator<String>> all = new TreeMap<>(required);
        all.putAll(optional);
        return all;
    }
}
