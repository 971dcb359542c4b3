package proofplay.view.editor;

import org.jspecify.annotations.Nullable;
import proofplay.view.input.Bind;
import proofplay.view.input.Navigation;
import proofplay.view.input.Navigation.Box;

/** One of the editor's buttons, as last drawn. A front end shows these to screen readers. {@code action} is null while it is of no use. */
public record Button(
        String name,
        String help,
        Box box,
        Style style,
        @Nullable Runnable action) implements Navigation.Target {
    /** {@code ON} is the chosen one of several. {@code FLAT} has no plate. */
    public enum Style {
        PLAIN,
        ON,
        PRIMARY,
        FLAT
    }

    @Override
    public int priority() {
        return style == Style.PRIMARY ? 1 : 0;
    }

    @Override
    public boolean handle(Bind intent) {
        if (intent.equals(Navigation.CONFIRM)) {
            press();
        }
        return intent.equals(Navigation.CONFIRM);
    }

    public void press() {
        if (action != null) {
            action.run();
        }
    }
}
