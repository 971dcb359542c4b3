package proofplay.view.packaged;

import static proofplay.view.Texts.tr;

import java.util.List;
import proofplay.view.input.Bind;
import proofplay.view.input.Controls;
import proofplay.view.menu.Figures;

/** Tells a new player what to press. */
final class Prompts {
    private Prompts() {}

    static String of(List<Bind> binds, Controls controls) {
        return Figures.join(binds.stream()
                .map(bind -> controls.label(bind) + " " + tr(bind.name()))
                .toArray(String[]::new));
    }
}
