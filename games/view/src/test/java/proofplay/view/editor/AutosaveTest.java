package proofplay.view.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proofplay.view.drafts.Autosave;
import proofplay.view.drafts.Contents;
import proofplay.view.drafts.Draft;
import proofplay.view.drafts.Server;

class AutosaveTest {
    private final FakeSite site = new FakeSite();
    private final Autosave tab = site.drafts().autosave(Draft.blank());

    @Test
    void workGoesToTheServerAfterAPauseAndThenLeavesTheDevice() {
        edit(tab, "one");
        edit(tab, "two");

        assertThat(onServer()).containsExactly("two");
        assertThat(site.device).isEmpty();
        assertThat(tab.status()).isEqualTo("Saved");
    }

    @Test
    void aLostConnectionKeepsWorkOnTheDeviceUntilAnyLaterListSendsIt() {
        edit(tab, "one");
        site.offline = true;
        edit(tab, "two");
        assertThat(tab.status()).isEqualTo("Kept on this device. Offline.");
        assertThat(listed()).containsExactly("two");

        site.offline = false;
        assertThat(listed()).containsExactly("two");
        assertThat(onServer()).containsExactly("two");
    }

    @Test
    void aSaveWhoseAnswerWasLostMakesNoCopy() {
        edit(tab, "one");
        site.losesAnswers = true;
        edit(tab, "two");
        site.losesAnswers = false;
        edit(tab, "three");

        assertThat(onServer()).containsExactly("three");
        assertThat(site.told).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void ofTwoTabsTheLaterBecomesACopyAlsoIfBothWereOffline(boolean offline) {
        edit(tab, "one");
        site.offline = offline;
        edit(tab, "two");
        Autosave other = site.drafts().autosave(tab.draft());
        edit(other, "theirs");
        edit(tab, "ours");
        site.offline = false;

        assertThat(listed()).containsExactlyInAnyOrder("theirs", "ours");
        assertThat(onServer()).hasSize(2);
        assertThat(site.told).singleElement().asString().contains("saved as a copy");
    }

    @Test
    void aVisitorsDraftGoesToWhoeverSignsInAndAMembersToNobodyElse() {
        site.offline = true;
        edit(tab, "ada's");
        site.offline = false;
        site.member = "";
        edit(site.drafts().autosave(Draft.blank()), "a visitor's");
        assertThat(listed()).containsExactly("a visitor's");

        site.member = "bo";
        assertThat(listed()).containsExactly("a visitor's");
        assertThat(onServer()).containsExactly("a visitor's");
        assertThat(site.device).hasSize(1);
    }

    @Test
    void workThatIsKeptNowhereSaysSo() {
        site.full = true;
        site.offline = true;
        edit(tab, "one");

        assertThat(tab.isAtRisk()).isTrue();
        assertThat(tab.status()).startsWith("Not saved");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSaveWhoseAnswerWasLostMakesNoSecondDraftAfterMoreEditsAndAReload(boolean first) {
        if (!first) {
            edit(tab, "zero");
        }
        site.losesAnswers = true;
        edit(tab, "one");
        site.offline = true;
        edit(tab, "two");
        site.offline = false;
        site.losesAnswers = false;

        edit(site.drafts().autosave(site.all().getFirst()), "three");

        assertThat(onServer()).containsExactly("three");
        assertThat(site.told).isEmpty();
    }

    @Test
    void aStaleListDeletesNoNewerWork() {
        edit(tab, "one");
        Draft listed = tab.draft();
        edit(tab, "two");

        site.drafts().delete(listed, () -> {});
        site.answer();

        assertThat(onServer()).containsExactly("two");
    }

    @Test
    void aDraftThatIsPublishedWhileItsFirstSaveIsUnderWayIsDeletedToo() {
        tab.changed(() -> Contents.of("", "one", ""));
        tab.update(1);
        tab.published(tab.contents(), new Server.Published("bcdf2345", 1, true), () -> {});
        site.answer();

        assertThat(List.of(site.stored, site.device)).allMatch(Map::isEmpty);
    }

    private void edit(Autosave editor, String level) {
        editor.changed(() -> Contents.of("", level, ""));
        editor.update(6);
        site.answer();
    }

    private List<String> onServer() {
        return site.stored.values().stream()
                .map(draft -> draft.contents().level())
                .toList();
    }

    private List<String> listed() {
        List<String> levels = new ArrayList<>();
        site.drafts()
                .list(all -> all.forEach(draft -> levels.add(draft.contents().level())));
        site.answer();
        return levels;
    }
}
