package proofplay.view.packaged;

import static proofplay.view.Texts.tr;

import java.util.List;
import java.util.stream.Collectors;
import proofplay.view.input.Bind;
import proofplay.view.input.Controls;
import proofplay.view.menu.Figures;

/** Tells a new player what to press. */
final class Prompts {
    private Prompts() {}

    /** The keys that move the cursor come first, if there is one. */
    static String of(PackagedBinds binds, Controls controls) {
        String cursor = binds.cursor().stream().map(controls::label).collect(Collectors.joining(" "));
        return Figures.join(cursor.isEmpty() ? "" : tr("{0} Choose a cell", cursor), of(binds.inputs(), controls));
    }

    static String of(List<Bind> binds, Controls controls) {
        return Figures.join(binds.stream()
                .map(bind -> controls.label(bind) + " " + tr(bind.name()))
                .toArray(String[]::new));
    }
}
