package proofplay.web.operator;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.panel;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import proofplay.api.wire.site.SitePage;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.parts.Address;
import proofplay.web.parts.Edited;
import proofplay.web.parts.Form;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** Writes the site's about, rules, terms and privacy pages. */
@Route(value = "admin/pages", layout = Frame.class)
@RolesAllowed("ADMIN")
public class PagesPage extends OperatorScreen {
    PagesPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        List<String> written = api().site().info().pages();
        addHead(tr("Pages"));
        add(
                muted(tr("Write them in Markdown. The footer links to each page that is not empty.")),
                box(
                        "columns",
                        SitePage.NAMES.stream()
                                .map(name -> editor(name, written.contains(name)))
                                .toArray(Component[]::new)));
    }

    /** Saving leaves this page as it is, since the other fields may hold work. */
    private Component editor(String name, boolean written) {
        String title = Words.ofPage(name);
        TextArea body = Form.lines("", SitePage.LONGEST);
        body.setAriaLabel(title);
        body.setMinRows(8);
        body.setMaxRows(20);
        body.setValueChangeMode(ValueChangeMode.ON_CHANGE);
        body.setValue(written ? api().site().page(name).body() : "");
        Edited<String> edited = new Edited<>(body::getValue);
        Anchor view = link("/" + name, tr("View the page"));
        view.setVisible(written);
        return panel(
                title,
                new Form(
                        tr("Save “{0}”", title),
                        () -> {
                            edited.save(() -> stored(name), text -> api().site().writePage(name, text));
                            visitor.forgetSite();
                            view.setVisible(!body.getValue().isBlank());
                            Parts.toast(tr("Saved."));
                        },
                        body),
                view);
    }

    private String stored(String name) {
        return api().site().info().pages().contains(name)
                ? api().site().page(name).body()
                : "";
    }
}
