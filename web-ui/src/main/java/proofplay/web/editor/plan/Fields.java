package proofplay.web.editor.plan;

import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.IntegerField;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import proofplay.rules.tree.Value;
import proofplay.web.editor.work.Work;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** Fields that hand each change on at once. */
public final class Fields {
    /** Fields for a level's top-level keys. */
    public record Keys(Supplier<Work> present, Consumer<Work> changed) {
        public IntegerField number(String label, String key, int absent, int least, int most) {
            int value = Value.root(present.get().tree()).get(key).integer(least, most, absent);
            return Fields.number(label, value, least, most, number -> put(key, number));
        }

        /** The first word stands for an absent key. */
        public Select<String> word(String label, String key, List<String> words) {
            String value = Value.root(present.get().tree()).get(key).choice(words, word -> word);
            return choice(label, words, value, Words::of, word -> put(key, word));
        }

        private void put(String key, Object value) {
            Map<String, Object> tree = present.get().tree();
            tree.put(key, value);
            changed.accept(present.get().withLevel(tree));
        }
    }

    private Fields() {}

    /** What is typed beyond the limits counts as the nearest limit. */
    public static IntegerField number(String label, int value, int least, int most, IntConsumer set) {
        IntegerField field = new IntegerField(label);
        field.setMin(least);
        field.setMax(most);
        field.setValue(value);
        field.addValueChangeListener(
                change -> set.accept(Math.clamp(Objects.requireNonNullElse(change.getValue(), value), least, most)));
        return field;
    }

    public static <T> Select<T> choice(
            String label, List<T> items, T value, Function<T, String> name, Consumer<T> set) {
        Select<T> select = Parts.select(label, items, value, name);
        select.addValueChangeListener(change -> set.accept(change.getValue()));
        return select;
    }
}
