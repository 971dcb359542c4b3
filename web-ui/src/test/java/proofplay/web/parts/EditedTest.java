package proofplay.web.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class EditedTest {
    private String field = "first";
    private String stored = "first";
    private final Edited<String> edited = new Edited<>(() -> field);

    @Test
    void aFieldThatWasLeftAloneKeepsWhatWasSavedElsewhereHoweverOftenItIsSaved() {
        stored = "theirs";
        save();
        save();

        assertThat(stored).isEqualTo("theirs");
    }

    @Test
    void aConflictIsRefusedOnceAndASecondSaveReplacesTheOtherChange() {
        stored = "theirs";
        field = "ours";

        assertThatThrownBy(this::save).hasMessageContaining("changed elsewhere");
        assertThat(stored).isEqualTo("theirs");
        save();
        assertThat(stored).isEqualTo("ours");
    }

    @Test
    void aFormsOwnEarlierSaveIsNoConflictThoughTheServerTrimmedIt() {
        field = "second ";
        save();
        field = "first";
        save();

        assertThat(stored).isEqualTo("first");
    }

    private void save() {
        edited.save(() -> stored, text -> stored = text.strip());
    }
}
