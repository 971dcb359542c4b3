package proofplay.client.screens;

import static proofplay.view.Texts.tr;

/** The title, shown while something is read. */
final class Splash extends Screen {
    Splash(Shell shell) {
        super(shell);
        page.add(new Logo(shell.site().identity())).growX();
    }

    @Override
    public String title() {
        return tr("Loading…");
    }

    @Override
    protected boolean navigable() {
        return false;
    }
}
