package proofplay.view.packaged;

import static proofplay.view.Texts.tr;

import java.util.stream.Collectors;
import proofplay.view.input.Bind;
import proofplay.view.input.Controls;
import proofplay.view.menu.Figures;

/** Tells a new player what to press. */
final class Prompts {
    private Prompts() {}

    static String of(Bind bind, Controls controls) {
        return (controls.touches() ? "" : controls.label(bind) + " ") + tr(bind.name());
    }

    /** The keys that move the cursor come first, if there is one. */
    static String of(PackagedBinds binds, Controls controls) {
        if (controls.touches()) {
            return binds.hasSwipes() ? tr("Swipe or tap to move.") : "";
        }
        String cursor = binds.cursor().stream().map(controls::label).collect(Collectors.joining(" "));
        return Figures.join(
                cursor.isEmpty() ? "" : tr("{0} Choose a cell", cursor),
                Figures.join(
                        binds.inputs().stream().map(bind -> of(bind, controls)).toArray(String[]::new)));
    }
}
