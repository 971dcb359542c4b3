package proofplay.web.editor;

import static proofplay.web.parts.Parts.box;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldBase;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import proofplay.rules.LevelInfo;
import proofplay.web.editor.work.Tool;
import proofplay.web.editor.work.Work;
import proofplay.web.parts.Form;

/** Edits what every level has: title, description and tags. */
final class DetailsTool implements Tool {
    private final TextField title = Form.line("Title", LevelInfo.MAX_TITLE);
    private final TextArea description = Form.lines("Description", LevelInfo.MAX_DESCRIPTION);
    private final TextField tags = Form.line("Tags, separated by commas", LevelInfo.MAX_TAGS * (LevelInfo.MAX_TAG + 2));
    private final Div view = box("stack form", title, description, tags);

    DetailsTool(Supplier<Work> present, Consumer<Work> changed) {
        Stream.<TextFieldBase<?, String>>of(title, description, tags).forEach(field -> {
            field.setValueChangeMode(ValueChangeMode.LAZY);
            field.addValueChangeListener(change -> {
                if (change.isFromClient()) {
                    Map<String, Object> tree = present.get().tree();
                    tree.put("title", title.getValue());
                    tree.put("description", description.getValue());
                    tree.put("tags", tags());
                    changed.accept(present.get().withLevel(tree));
                }
            });
        });
    }

    @Override
    public String name() {
        return "Details";
    }

    @Override
    public Component view() {
        return view;
    }

    @Override
    public void show(Work work) {
        Map<String, Object> tree = work.tree();
        view.setEnabled(!tree.isEmpty());
        title.setValue(Objects.toString(tree.get("title"), ""));
        description.setValue(Objects.toString(tree.get("description"), ""));
        tags.setValue(
                tree.get("tags") instanceof List<?> list
                        ? list.stream().map(String::valueOf).collect(Collectors.joining(", "))
                        : "");
    }

    private List<String> tags() {
        return Pattern.compile(",")
                .splitAsStream(tags.getValue())
                .map(String::strip)
                .filter(tag -> !tag.isEmpty())
                .toList();
    }
}
