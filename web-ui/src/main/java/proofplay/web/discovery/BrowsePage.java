package proofplay.web.discovery;

import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.quiet;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import proofplay.api.client.ApiException;
import proofplay.api.client.LevelQuery;
import proofplay.api.wire.Difficulty;
import proofplay.api.wire.Sort;
import proofplay.api.wire.Word;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Form;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** Search, filters and orders, all kept in the address. */
@Route(value = "levels", layout = Frame.class)
@AnonymousAllowed
public class BrowsePage extends Screen {
    private static final List<String> KEPT =
            List.of("q", "game", "tag", "author", "difficulty", "sort", "unbeaten", "picked", "remixOf");

    private final Map<String, String> chosen = new TreeMap<>();
    private final Div results = box("stack");

    BrowsePage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        chosen.clear();
        KEPT.stream()
                .filter(name -> !address.query(name).isBlank())
                .forEach(name -> chosen.put(name, address.query(name)));
        TextField tag = typed("Tag", "tag");
        Div tags = box("row tags");
        api().tags().items().stream()
                .limit(14)
                .forEach(each -> tags.add(quiet(each.tag(), () -> tag.setValue(each.tag()))));
        Div switches = box("row", flag("Staff picks", "picked"));
        if (visitor.me().isPresent()) {
            switches.add(flag("Not yet beaten by me", "unbeaten"));
        }
        add(
                heading("Levels"),
                box(
                        "panel",
                        box(
                                "filters",
                                typed("Search levels", "q"),
                                choice(
                                        "Order",
                                        "sort",
                                        Stream.of(Sort.values()).skip(1).map(Word::word),
                                        "New"),
                                choice("Game", "game", Games.all().stream().map(Game::id), "Any game"),
                                choice(
                                        "Difficulty",
                                        "difficulty",
                                        Stream.of(Difficulty.values()).map(Word::word),
                                        "Any difficulty"),
                                tag,
                                typed("Author", "author")),
                        switches,
                        tags),
                results);
        load();
    }

    private TextField typed(String label, String name) {
        TextField field = Form.line(label, 200);
        field.setValue(chosen.getOrDefault(name, ""));
        field.setClearButtonVisible(true);
        field.setValueChangeMode(ValueChangeMode.LAZY);
        field.addValueChangeListener(change -> choose(name, change.getValue()));
        return field;
    }

    private Select<String> choice(String label, String name, Stream<String> words, String none) {
        Select<String> select = Parts.select(
                label,
                Stream.concat(Stream.of(""), words).toList(),
                chosen.getOrDefault(name, ""),
                word -> word.isEmpty() ? none : Words.of(word));
        select.addValueChangeListener(change -> choose(name, Objects.toString(change.getValue(), "")));
        return select;
    }

    private Checkbox flag(String label, String name) {
        return new Checkbox(label, chosen.containsKey(name), change -> choose(name, change.getValue() ? "true" : ""));
    }

    private void choose(String name, String value) {
        chosen.compute(name, (key, old) -> value.isBlank() ? null : value);
        String query = chosen.entrySet().stream()
                .map(each -> each.getKey() + "=" + Parts.encode(each.getValue()))
                .collect(Collectors.joining("&"));
        getElement()
                .executeJs(
                        "history.replaceState(history.state, '', $0)",
                        query.isEmpty() ? "/levels" : "/levels?" + query);
        load();
    }

    private void load() {
        results.removeAll();
        try {
            results.add(Cards.gallery(
                    visitor, new LevelQuery(Map.copyOf(chosen)), "No level matches. Try fewer words or filters."));
        } catch (ApiException e) {
            results.add(text("empty error", Parts.explain(e)));
        }
    }
}
