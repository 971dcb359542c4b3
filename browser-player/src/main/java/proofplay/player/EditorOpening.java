package proofplay.player;

import static proofplay.player.backend.Dom.button;
import static proofplay.view.Texts.tr;

import java.util.List;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.player.backend.Dom;
import proofplay.player.site.BrowserDrafts;
import proofplay.player.site.Json;
import proofplay.player.site.Member;
import proofplay.player.site.Packages;
import proofplay.player.site.SiteServer;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.view.drafts.Draft;
import proofplay.view.drafts.Drafts;
import proofplay.view.menu.Choice;

/**
 * Finds the draft that the address names, and starts the editor on it: {@code /editor/ID} for one on the server, and {@code /editor?game=…} for one
 * that is not there yet. That is the one named by {@code draft}, a blank one with {@code new}, and otherwise the latest that a visitor left.
 */
final class EditorOpening {
    private final HTMLElement host;
    private final Drafts drafts;

    EditorOpening(HTMLElement host) {
        this.host = host;
        drafts = new Drafts(new BrowserDrafts(), new SiteServer(), words -> Toast.show(host, words));
    }

    void begin() {
        Member.ask(presence -> {
            String id = Window.current().getLocation().getPathName().substring("/editor".length());
            String game = Dom.parameter("game");
            if (id.isEmpty()) {
                Packages.newest(
                        game,
                        games -> games.find(game)
                                .ifPresentOrElse(this::unsent, () -> fail(404, tr("There is no such game."))),
                        this::fail);
            } else {
                drafts.open(
                        new Json(id.substring(1)).number(),
                        draft -> start(Games.all().get(0), draft),
                        this::fail);
            }
        });
    }

    private void unsent(Game game) {
        String key = Dom.parameter("draft");
        List<Draft> candidates = drafts.onDevice().stream()
                .filter(draft -> key.isEmpty()
                        ? Dom.parameter("new").isEmpty()
                                && draft.owner().isEmpty()
                                && Json.parse(draft.contents().level())
                                        .get("game")
                                        .text()
                                        .equals(game.id())
                        : draft.key().equals(key))
                .toList();
        if (candidates.isEmpty() && !key.isEmpty()) {
            fail(
                    404,
                    tr(
                            "This draft is no longer on this device. If it was sent to your account, it is among your drafts."));
        } else {
            start(game, candidates.isEmpty() ? Draft.blank() : candidates.get(0));
        }
    }

    private void start(Game game, Draft draft) {
        new EditorPage(host.clear(), game, draft, drafts).open();
    }

    private void fail(int status, String why) {
        HTMLElement first = status == 401
                ? Dom.link(tr("Sign in"), "/sign-in?next=" + EditorPage.returnHere())
                : status == 404 ? Dom.link(tr("Browse the levels"), "/levels") : button(tr("Try again"), this::begin);
        Opening.explain(
                host, tr("This draft cannot be opened"), why, Dom.link(Choice.DRAFTS.label(), "/editor"), first);
    }
}
