package proofplay.web.editor;

import static proofplay.view.Texts.tr;

import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import proofplay.web.editor.work.Tool;
import proofplay.web.editor.work.Work;
import proofplay.web.studio.DetailsFields;

/** Edits what every level has: title, description and tags. */
final class DetailsTool implements Tool {
    private final DetailsFields fields = new DetailsFields();

    DetailsTool(Supplier<Work> present, Consumer<Work> changed) {
        fields.onChange(() -> {
            Map<String, Object> tree = present.get().tree();
            tree.put("title", fields.title());
            tree.put("description", fields.description());
            tree.put("tags", fields.tags());
            changed.accept(present.get().withLevel(tree));
        });
    }

    @Override
    public String name() {
        return tr("Details");
    }

    @Override
    public Component view() {
        return fields;
    }

    @Override
    public void show(Work work) {
        Map<String, Object> tree = work.tree();
        fields.setEnabled(!tree.isEmpty());
        fields.show(
                Objects.toString(tree.get("title"), ""),
                Objects.toString(tree.get("description"), ""),
                tree.get("tags") instanceof List<?> list
                        ? list.stream().map(String::valueOf).toList()
                        : List.of());
    }
}
