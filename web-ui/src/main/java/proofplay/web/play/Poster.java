package proofplay.web.play;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;

/** A picture that gives way to the player when it is pressed. */
public final class Poster extends Div {
    public Poster(Component picture, String action, PlayerView player) {
        setClassName("poster");
        NativeButton start = new NativeButton("", click -> {
            removeAll();
            add(player);
        });
        start.setAriaLabel(action);
        add(picture, start);
    }
}
