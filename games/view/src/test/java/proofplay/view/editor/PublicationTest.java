package proofplay.view.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import proofplay.view.drafts.Contents;
import proofplay.view.drafts.Draft;
import proofplay.view.drafts.Origin;
import proofplay.view.drafts.Server;

/** Publishing loses no work. */
class PublicationTest {
    private final FakeSite site = new FakeSite();
    private final Desk desk = new Desk("synapse", site, Draft.blank());

    @Test
    void publishingFromAnOlderTabKeepsNewerWorkAsTheNextVersionsDraft() {
        desk.set("Title", "Mine");
        desk.pass(1);
        Desk newer = reopen();
        newer.set("Title", "Newer");
        newer.pass(1);

        desk.press("Publish…");
        send(desk);
        desk.frame();

        assertThat(site.service.levels).containsOnlyKeys("level0");
        assertThat(site.stored.values())
                .singleElement()
                .matches(draft -> draft.contents().title().equals("Newer"));
        assertThat(site.told).singleElement().asString().contains("stays among your drafts");
    }

    @Test
    void anUploadCannotBeCancelledOrSentTwiceAndAnEditMadeMeanwhileStays() {
        desk.set("Title", "Sent");
        desk.press("Publish…");
        send(desk);
        send(desk);
        assertThat(desk.publication.isSending()).isTrue();

        desk.publication.keep(
                new Details("Later", "", List.of()), desk.publication.audience(), desk.publication.licence(), "");
        desk.pass(1);

        assertThat(site.uploads)
                .singleElement()
                .matches(upload -> upload.level().info().title().equals("Sent"));
        assertThat(site.stored.values())
                .singleElement()
                .matches(draft -> draft.contents().title().equals("Later"));
    }

    @Test
    void whatIsTypedInTheFormOutlastsAReloadEvenBesideAFieldThatIsNotValid() {
        desk.press("Publish…");
        assertThat(desk.publication.keep(
                        new Details("Half", "So far", List.of("x".repeat(33))),
                        Publication.AUDIENCES.get(1),
                        Publication.LICENCES.get(3),
                        "Wider"))
                .isPresent();
        desk.pass(1);

        Desk reloaded = reopen();
        reloaded.press("Publish…");

        Publication form = reloaded.publication;
        assertThat(List.of(
                        form.details(), form.audience().word(), form.licence().word(), form.changelog()))
                .containsExactly(new Details("Half", "So far", List.of()), "unlisted", "cc0", "Wider");
    }

    @Test
    void theFormShowsDetailsThatWereCorrectedSinceTheDraftBeganUnlessItChangedThem() {
        site.service.addVersion("lamp", "Papr", "Old", List.of());
        site.service.addVersion("lamp", "Paper", "Theirs", List.of("cosy"));
        String text = site.knows(Map.of("format", 1, "game", "synapse", "title", "Papr", "description", "Ours"));
        Desk revising =
                new Desk("synapse", site, Draft.fresh(new Origin("lamp", 1, "", 0), Contents.of("Papr", text, "")));

        revising.press("Publish…");
        send(revising);
        revising.frame();

        assertThat(site.service.details("lamp", 0))
                .isEqualTo(new Server.VersionDetails(3, "Paper", "Ours", List.of("cosy")));
        assertThat(site.uploads.getFirst().base()).isEqualTo(2);
    }

    @Test
    void theDraftOfADeletedLevelBecomesALevelOfItsOwn() {
        Desk revising = new Desk("synapse", site, Draft.fresh(new Origin("gone", 1, "", 0), Contents.of("", "", "")));

        revising.press("Publish…");

        assertThat(revising.publication.isNewVersion()).isFalse();
    }

    @Test
    void aTabThatOutlastsItsMembersSignInNeitherSavesNorPublishesForTheNext() {
        desk.set("Title", "Ada's");
        desk.pass(1);
        Desk stale = reopen();
        site.member = "bo";

        stale.set("Title", "Still Ada's");
        stale.press("Publish…");
        send(stale);
        stale.pass(1);

        assertThat(site.uploads).isEmpty();
        assertThat(site.device.values()).extracting(Draft::owner).containsExactly("ada");
    }

    private Desk reopen() {
        return new Desk("synapse", site, site.stored.values().iterator().next());
    }

    private static void send(Desk desk) {
        Publication form = desk.publication;
        form.send(form.details(), form.audience(), form.licence(), "", published -> {}, why -> {});
    }
}
