package proofplay.web.parts;

import static proofplay.web.parts.Parts.quiet;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** A row of buttons, of which one is pressed. */
public final class Tabs<T> extends Div {
    private final Map<T, Button> buttons = new LinkedHashMap<>();

    public Tabs(String meaning, List<T> choices, T first, Function<T, String> name, Consumer<T> chosen) {
        setClassName("tabs");
        getElement().setAttribute("role", "group").setAttribute("aria-label", meaning);
        choices.forEach(choice -> buttons.put(choice, quiet(name.apply(choice), () -> {
            press(choice);
            chosen.accept(choice);
        })));
        buttons.values().forEach(this::add);
        press(first);
    }

    private void press(T choice) {
        buttons.forEach((each, button) ->
                button.getElement().setAttribute("aria-pressed", String.valueOf(each.equals(choice))));
    }
}
