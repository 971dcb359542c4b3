package proofplay.web.level;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.textfield.TextField;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import proofplay.api.client.Shelves;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.community.LevelCollection;
import proofplay.api.wire.moderation.Subject;
import proofplay.rules.LevelInfo;
import proofplay.web.edge.Visitor;
import proofplay.web.editor.Drafts;
import proofplay.web.moderation.Reporting;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Form;
import proofplay.web.parts.Parts;
import proofplay.web.play.EmbedCode;

/** Play, and a menu of all else that one can do with a level. */
final class LevelActions extends Div {
    private final Visitor visitor;
    private final LevelSummary level;

    LevelActions(Visitor visitor, LevelSummary level, int version, Component play) {
        this.visitor = visitor;
        this.level = level;
        setClassName("row");
        add(play);
        Anchor download =
                Parts.plainLink(Cards.media(level.id(), version) + "/file", tr("Download version {0}", version));
        download.getElement().setAttribute("download", level.id() + "-v" + version + ".json");
        Div menu = box("choices");
        if (visitor.me().isPresent()) {
            for (LevelCollection collection :
                    visitor.api().collections().mine(level.id()).items()) {
                if (LevelCollection.FAVOURITES.equals(collection.builtIn())) {
                    add(toggle(collection, tr("Favourite")));
                } else if (LevelCollection.PLAY_LATER.equals(collection.builtIn())) {
                    menu.add(toggle(collection, tr("Play later")));
                }
            }
            menu.add(button(tr("Add to…"), this::collect));
            if (level.licence().allowsRemix() || visitor.is(level.author())) {
                menu.add(button(tr("Remix"), () -> Drafts.remix(visitor.api(), level, version)));
            }
        }
        menu.add(
                Parts.styled(
                        "action",
                        Parts.plainLink(
                                "proofplay://play?server=" + Parts.encode(visitor.origin()) + "&level=" + level.id(),
                                tr("Open in client"))),
                Parts.styled("action", download));
        if (!level.hidden()
                && !level.held()
                && Set.of(Audience.PUBLIC, Audience.UNLISTED).contains(level.visibility())) {
            menu.add(EmbedCode.button());
            add(new EmbedCode(visitor.origin(), level));
        }
        menu.add(Reporting.buttons(visitor, new Subject(Subject.Kind.LEVEL, level.id()), level.author()));
        NativeDetails more = Parts.styled("dropdown end", new NativeDetails(tr("More"), menu));
        more.getSummary().setClassName("action");
        add(more);
    }

    private Button toggle(LevelCollection collection, String label) {
        Button toggle = new Button(label);
        toggle.getElement().setAttribute("aria-pressed", String.valueOf(collection.holds()));
        Parts.onPress(toggle, () -> {
            boolean hold = !Boolean.parseBoolean(toggle.getElement().getAttribute("aria-pressed"));
            visitor.api().collections().hold(collection.id(), level.id(), hold);
            toggle.getElement().setAttribute("aria-pressed", String.valueOf(hold));
        });
        return toggle;
    }

    private void collect() {
        Map<String, Checkbox> boxes = new LinkedHashMap<>();
        visitor.api().collections().mine(level.id()).items().stream()
                .filter(each -> each.builtIn() == null)
                .forEach(each -> boxes.put(each.id(), new Checkbox(each.title(), each.holds())));
        TextField fresh = Form.line(tr("A new collection"), LevelInfo.MAX_TITLE);
        Checkbox shared = new Checkbox(tr("Share it, on my profile and under Collections"), true);
        Form.ask(
                tr("Add to a collection"),
                tr("Save"),
                () -> {
                    Shelves shelves = visitor.api().collections();
                    boxes.forEach((id, box) -> shelves.hold(id, level.id(), box.getValue()));
                    if (!fresh.getValue().isBlank()) {
                        shelves.hold(
                                shelves.create(new LevelCollection.Edit(fresh.getValue(), null, shared.getValue()))
                                        .id(),
                                level.id(),
                                true);
                    }
                },
                box("stack tight", boxes.values().toArray(Component[]::new)),
                fresh,
                shared);
    }
}
