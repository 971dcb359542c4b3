package proofplay.service.storage;

import jakarta.persistence.AttributeConverter;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Word;

/** Stores an enum's constants as their words, such as {@code cc-by}. Each enum that an entity holds needs a subclass. */
public abstract class WordConverter<E extends Enum<E> & Word> implements AttributeConverter<E, String> {
    private final Class<E> type;

    protected WordConverter(Class<E> type) {
        this.type = type;
    }

    @Override
    public @Nullable String convertToDatabaseColumn(@Nullable E constant) {
        return constant == null ? null : constant.word();
    }

    @Override
    public @Nullable E convertToEntityAttribute(@Nullable String word) {
        return word == null ? null : Rows.constant(type, word);
    }
}
