package proofplay.view.editor;

import static proofplay.view.Texts.tr;
import static proofplay.view.Texts.trn;

import java.util.List;
import proofplay.view.edit.Part;
import proofplay.view.edit.Problem;
import proofplay.view.input.Controls;
import proofplay.view.menu.Figures;

/** What the editor says: the line of help, and the verdict on the level. */
final class Status {
    private static final float REFUSAL_SECONDS = 5;

    private final Controls controls;
    private String refusal = "";
    private float left;

    Status(Controls controls) {
        this.controls = controls;
    }

    /** Empty words take a refusal back. */
    void refuse(String why) {
        refusal = why;
        left = REFUSAL_SECONDS;
    }

    boolean isRefusing() {
        return left > 0 && !refusal.isEmpty();
    }

    void update(float seconds) {
        left -= seconds;
    }

    /** A cursor's place is named, for those who cannot see it. */
    String help(Stage stage, Buttons buttons, boolean hasPieces) {
        if (isRefusing()) {
            return refusal;
        }
        Button attended =
                buttons.attended().filter(button -> !stage.isDragging()).orElse(null);
        if (attended != null) {
            return Figures.join(attended.name(), attended.help());
        }
        if (!hasPieces) {
            return tr("This game's levels are made in the settings.");
        }
        Instrument instrument = stage.gestures.instrument();
        if (!stage.hand.isCursor()) {
            return instrument.name() + (instrument.help().isEmpty() ? "" : ": " + instrument.help());
        }
        return Figures.join(
                stage.hand.spot().x() + ", " + stage.hand.spot().y(),
                stage.hand.part(stage.gestures.sketch()).map(Part::name).orElse(""),
                // TRANSLATORS: {0} to {3} are keys or gamepad buttons, and {4} is a tool such as "Wall".
                tr(
                        "{0} uses {4}, and drags while held. {1} and {2} change the tool. {3} goes to the buttons.",
                        controls.label(EditorBinds.ACT),
                        controls.label(EditorBinds.PREVIOUS_TOOL),
                        controls.label(EditorBinds.NEXT_TOOL),
                        controls.label(EditorBinds.BUTTONS),
                        instrument.name()));
    }

    /** A problem that has no piece to stand on is said here. */
    String verdict(Document document, Check check, Advice advice, boolean hasTextTab) {
        Work work = document.work();
        List<Problem> problems = check.problems();
        if (work.state() == Work.State.READING) {
            return tr("Reading the text…");
        }
        if (work.state() == Work.State.UNREADABLE) {
            return hasTextTab
                    ? tr("The text cannot be drawn. Mend it under Text, or Clear.")
                    : tr("The text cannot be drawn. Mend it under Text on the site, or Clear.");
        }
        if (!problems.isEmpty()) {
            return problems.stream()
                    .filter(problem -> problem.part() == null)
                    .map(Problem::words)
                    .findFirst()
                    .orElse(trn("{0} problem. Show it.", "{0} problems. Show the next.", problems.size()));
        }
        if (advice.isImpossible()) {
            return tr("This level cannot be beaten.");
        }
        return switch (check.proof()) {
            case NONE -> tr("Play it and win, to prove it.");
            case UNCHECKED -> tr("Replaying your win…");
            case WINS -> tr("Your solution wins: {0}.", Figures.of(work.game(), check.metrics()));
            case FAILS -> tr("Your last win no longer holds. Play it again.");
        };
    }
}
