package proofplay.web.level;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import proofplay.api.wire.LevelSummary;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Address;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Plain;
import proofplay.web.parts.Preview;
import proofplay.web.parts.Words;

/** A picture of what differs between a version and an earlier one. */
@Route(value = "levels/:id/changes", layout = Frame.class)
@AnonymousAllowed
public class ChangesPage extends Screen {

    ChangesPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        LevelSummary level = api().level(address.part("id"));
        int after =
                Objects.requireNonNullElse(address.version("version"), Objects.requireNonNullElse(level.version(), 1));
        String path = "/levels/" + level.id() + "/changes";
        String title = tr(
                "What changed in version {0}", api().version(level.id(), after).version());
        describe(Preview.of(level, path + "?version=" + after, Words.title(level), title));
        add(box("stack tight", heading(title), box("row", link("/levels/" + level.id(), Words.title(level)))));
        Map<String, String> earlier = earlier(level, after);
        if (earlier.isEmpty()) {
            add(text("empty", tr("This is the first version that was published.")));
            return;
        }
        String before = earlier.containsKey(address.query("from"))
                ? address.query("from")
                : earlier.keySet().iterator().next();
        Div picture = box(
                "",
                Parts.styled(
                        "changes",
                        new Image(
                                Cards.media(level.id(), after) + "/changes?from=" + before,
                                tr("Version {0} beside version {1}, with the differences outlined", before, after))));
        picture.setId("changes");
        Component choice = Plain.form(
                "get",
                path,
                "row search",
                Plain.hidden("version", String.valueOf(after)),
                Plain.select(tr("Compared with"), "from", earlier, before),
                Plain.button("action", tr("Compare")));
        choice.getElement().setAttribute("data-swaps", "changes");
        add(box("panel", choice, picture, muted(tr("The older is on the left. What differs is outlined."))));
    }

    /** The published versions before one, newest first, by number. */
    private Map<String, String> earlier(LevelSummary level, int after) {
        Map<String, String> earlier = new LinkedHashMap<>();
        api().authoring()
                .publishedBefore(level.id(), after)
                .items()
                .forEach(each -> earlier.put(String.valueOf(each.version()), tr("Version {0}", each.version())));
        return earlier;
    }
}
