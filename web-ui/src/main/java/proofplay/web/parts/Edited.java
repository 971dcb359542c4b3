package proofplay.web.parts;

import static proofplay.view.Texts.tr;

import java.util.function.Consumer;
import java.util.function.Supplier;
import proofplay.api.client.ApiException;
import proofplay.api.wire.Problem;

/** A three-way merge of a field with what is stored, so that saving from a stale tab undoes nothing that was saved elsewhere. */
public final class Edited<T> {
    private final Supplier<T> field;
    private T base;

    /** The field must hold the stored value now. */
    public Edited(Supplier<T> field) {
        this.field = field;
        base = field.get();
    }

    /**
     * What to save in place of the value that is stored now. A field that was left alone keeps that value.
     *
     * @throws ApiException.Refused once, if both have changed. Saving again then replaces the stored value
     */
    public T over(T stored) {
        T entered = field.get();
        if (entered.equals(base)) {
            return stored;
        }
        if (!stored.equals(base) && !stored.equals(entered)) {
            base = stored;
            throw new ApiException.Refused(new Problem(
                    "Conflict",
                    409,
                    tr(
                            "This was changed elsewhere since you opened it. Check that change in another tab, or save again to replace it."),
                    null,
                    null));
        }
        return entered;
    }

    /** For a form that stays on the page once it is saved. */
    public void save(Supplier<T> stored, Consumer<T> write) {
        write.accept(over(stored.get()));
        if (!field.get().equals(base)) {
            base = stored.get();
        }
    }
}
