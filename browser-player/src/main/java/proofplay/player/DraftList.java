package proofplay.player;

import static proofplay.player.backend.Dom.box;
import static proofplay.player.backend.Dom.text;
import static proofplay.view.Texts.tr;

import java.util.function.Consumer;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.player.backend.Dom;
import proofplay.player.backend.WebCanvas;
import proofplay.player.site.BrowserDrafts;
import proofplay.player.site.Member;
import proofplay.player.site.SiteServer;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.view.drafts.Draft;
import proofplay.view.drafts.Drafts;
import proofplay.view.editor.Preview;
import proofplay.view.menu.Figures;

/** The reader's drafts, each with its game and picture. */
final class DraftList {
    private final HTMLElement host;
    private final Drafts drafts;

    DraftList(HTMLElement host) {
        this.host = host;
        drafts = new Drafts(
                new BrowserDrafts(),
                new SiteServer(),
                words -> Toast.show(HTMLDocument.current().getBody(), words));
    }

    void show() {
        host.clear().appendChild(text("p", "empty", tr("Loading…")));
        Member.ask(presence -> drafts.list(all -> {
            host.clear();
            all.forEach(draft -> host.appendChild(card(draft)));
            if (all.isEmpty()) {
                host.appendChild(text("p", "empty", tr("What you start here is saved as you work.")));
            }
        }));
    }

    private HTMLElement card(Draft draft) {
        String title = draft.contents().title().isEmpty()
                ? tr("Untitled")
                : draft.contents().title();
        String when = draft.key().isEmpty() ? Dom.dateAndTime((double) draft.savedAt()) : tr("On this device");
        WebCanvas picture = new WebCanvas();
        HTMLElement facts = text("span", "muted", when);
        HTMLElement link = box("a", "", picture.element(), text("strong", "", title), facts)
                .withAttr("router-ignore", "");
        Consumer<Game> lead = game -> link.setAttribute(
                "href",
                draft.id() != 0 ? "/editor/" + draft.id() : "/editor?game=" + game.id() + "&draft=" + draft.key());
        lead.accept(Games.all().get(0));
        Dom.onceInView(
                link,
                () -> Preview.load(drafts, draft, preview -> {
                    lead.accept(preview.game());
                    Dom.say(facts, Figures.join(preview.game().name(), when));
                    Dresser.paint(picture, preview.game(), () -> preview.paint(picture));
                }));
        HTMLElement delete = text("button", "action", tr("Delete")).withAttr("aria-label", tr("Delete {0}", title));

        delete.addEventListener("click", click -> {
            if (Window.confirm(tr("Delete this draft?") + "\n" + title)) {
                drafts.delete(draft, this::show);
            }
        });
        return box("div", "card pp-draft", link, delete);
    }
}
