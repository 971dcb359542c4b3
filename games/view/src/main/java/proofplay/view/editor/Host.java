package proofplay.view.editor;

import java.util.Optional;
import java.util.function.Function;
import proofplay.view.menu.Menu;

/** What a front end does for the editor, since it needs text fields or pages of its own. */
public interface Host {
    void showMenu(Menu menu);

    /** Asks for a text of up to {@code longest} characters. {@code take} gives the reason if it refuses the answer. */
    void ask(String name, String text, int longest, Function<String, Optional<String>> take);

    void showPublication(Publication publication);

    /** Leads a visitor to signing in or registering. {@code then} runs if that happens without leaving the editor. */
    void signIn(Runnable then);

    /** Opens or closes the files as text, in a front end that can show them. */
    default Optional<Runnable> textTab() {
        return Optional.empty();
    }
}
