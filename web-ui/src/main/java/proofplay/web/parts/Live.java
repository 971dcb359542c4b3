package proofplay.web.parts;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Shows a value, and draws it again when a poll finds it changed. It polls while the value is {@code pending}. */
public final class Live<T> extends Div {
    private T shown;

    public Live(T first, Supplier<T> latest, Predicate<T> pending, Function<T, Component> draw) {
        super(draw.apply(first));
        shown = first;
        Polls.await(this, () -> pending.test(shown));
        Polls.listen(this, () -> {
            T value = latest.get();
            if (!value.equals(shown)) {
                shown = value;
                removeAll();
                add(draw.apply(value));
            }
        });
    }
}
