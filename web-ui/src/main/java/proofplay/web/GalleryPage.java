package proofplay.web;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.Locale;
import java.util.Objects;
import proofplay.api.client.LevelQuery;
import proofplay.api.wire.LevelSummary;

/** The published levels, as cards. */
@Route(value = "", layout = Frame.class)
@PageTitle("Proofplay")
public class GalleryPage extends Div implements BeforeEnterObserver {
    private final Visitor visitor;
    private final TextField search = new TextField();
    private final Select<String> sort = new Select<>();
    private final Div cards = Parts.box("gallery");

    GalleryPage(Visitor visitor) {
        this.visitor = visitor;
        search.setPlaceholder("Search levels");
        search.setAriaLabel("Search levels");
        search.setValueChangeMode(ValueChangeMode.LAZY);
        search.addValueChangeListener(change -> Parts.attempt(this::load));
        sort.setItems("New", "Top", "Trending");
        sort.setValue("New");
        sort.setAriaLabel("Order");
        sort.addValueChangeListener(change -> Parts.attempt(this::load));
        add(Parts.box(
                "stack",
                new H1("Every level here can be beaten."),
                Parts.text("muted", "The server has seen each one solved, and it replays every score."),
                Parts.box("row", search, sort),
                cards));
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        load();
    }

    private void load() {
        LevelQuery query =
                LevelQuery.ALL.search(search.getValue()).sort(sort.getValue().toLowerCase(Locale.ROOT));
        Parts.list(
                cards,
                cursor -> visitor.api().levels(query.cursor(cursor)),
                GalleryPage::card,
                "No level matches. Try fewer words.");
    }

    private static Component card(LevelSummary level) {
        Anchor card = new Anchor(
                "/levels/" + level.id(),
                Parts.picture(level.id(), Objects.requireNonNull(level.version()), level.title()),
                Parts.box(
                        "caption",
                        new H3(level.title()),
                        Parts.text("muted", level.author() + " · " + Parts.stars(level.rating()))));
        card.setClassName("card");
        return card;
    }
}
