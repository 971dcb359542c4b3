package proofplay.web.editor.plan;

import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.html.Div;
import java.util.function.Consumer;
import proofplay.api.Json;
import proofplay.web.parts.Svg;

/** A drawing whose pieces are moved by pointer or by the arrow keys. The browser shows a drag, and reports its end. */
@JavaScript("context://scripts/plan.js")
public final class Plan extends Div {
    /** Gestures come in multiples of {@code step}. */
    public Plan(String style, int step, Consumer<Gesture> done) {
        setClassName("plan " + style);
        addAttachListener(attach -> getElement().executeJs("window.workPlan(this, $0)", step));
        getElement()
                .addEventListener(
                        "gesture",
                        event -> done.accept(
                                Json.MAPPER.treeToValue(event.getEventData().path("event.detail"), Gesture.class)))
                .addEventData("event.detail");
    }

    /** Opens the group that holds one piece's shapes. */
    public static Svg piece(Svg svg, int number, String meaning, boolean chosen) {
        return svg.open(
                "g",
                "data-piece",
                number,
                "role",
                "button",
                "tabindex",
                0,
                "aria-label",
                meaning,
                "aria-pressed",
                chosen);
    }

    /** A colour of the view, without its opacity. */
    public static String css(int color) {
        return "#%06x".formatted(color & 0xffffff);
    }

    public void show(Svg svg) {
        removeAll();
        add(svg.toComponent(""));
    }
}
