package proofplay.web.editor;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.function.Consumer;
import java.util.stream.Stream;
import proofplay.api.files.FileKind;
import proofplay.web.editor.work.Tool;
import proofplay.web.editor.work.Work;
import proofplay.web.parts.Form;
import proofplay.web.parts.Parts;

/** Edits both files as text. */
final class TextTool implements Tool {
    private final TextArea level = area(tr("Level, in YAML or JSON"), FileKind.LEVEL, 16);
    private final TextArea solution = area(tr("Solution"), FileKind.SOLUTION, 5);
    private final Div view = box("stack form", level, solution);

    TextTool(Consumer<Work> changed) {
        Stream.of(level, solution)
                .forEach(area -> area.addValueChangeListener(change -> {
                    if (change.isFromClient()) {
                        changed.accept(Work.of(level.getValue(), solution.getValue()));
                    }
                }));
    }

    @Override
    public String name() {
        return tr("Text");
    }

    @Override
    public Component view() {
        return view;
    }

    @Override
    public void show(Work work) {
        level.setValue(work.levelText());
        solution.setValue(work.solutionText());
    }

    private static TextArea area(String label, FileKind kind, int rows) {
        TextArea area = Parts.styled("code", Form.lines(label, kind.maxBytes()));
        area.setMinRows(rows);
        area.setMaxRows(2 * rows);
        // TIMEOUT loses lines that are inserted at once just after another edit.
        area.setValueChangeMode(ValueChangeMode.LAZY);
        return area;
    }
}
