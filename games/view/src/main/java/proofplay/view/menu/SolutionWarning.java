package proofplay.view.menu;

import static proofplay.view.Texts.tr;

/** The question that comes before a solution whose opening would mark the player's later runs. */
public final class SolutionWarning {
    private SolutionWarning() {}

    public static String heading() {
        return tr("Open a better solution?");
    }

    public static String text() {
        return tr(
                "This run beats your best. If you open it, your later runs on this level are marked as hinted, unless they beat it. A marked run holds no record.");
    }

    public static String confirmation() {
        return tr("Open the solution");
    }
}
