package proofplay.service.moderation;

import jakarta.persistence.Converter;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.storage.WordConverter;

/**
 * Something that reports and measures can name, as it is stored.
 *
 * @param id an account's is its number
 * @param owner the account that answers for it
 * @param level the level that it is or belongs to
 * @param quote its words at this moment
 */
record StoredSubject(
        Subject.Kind kind,
        String id,
        AccountId owner,
        @Nullable LevelId level,
        String quote) {
    @Converter(autoApply = true)
    static class KindConverter extends WordConverter<Subject.Kind> {
        KindConverter() {
            super(Subject.Kind.class);
        }
    }
}
