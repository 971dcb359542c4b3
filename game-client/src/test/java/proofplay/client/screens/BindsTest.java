package proofplay.client.screens;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.view.input.Bind;
import proofplay.view.input.Bindings;

class BindsTest {
    @Test
    void noGameStartsWithAConflict() {
        for (Game game : Games.all()) {
            List<Bind> binds = BindsTable.of(game);
            assertThat(binds).extracting(Bind::id).doesNotHaveDuplicates();
            for (Bind bind : binds) {
                assertThat(Bindings.Column.values())
                        .as(bind.id())
                        .allSatisfy(column -> assertThat(new Bindings().conflicts(bind, column, binds))
                                .isEmpty());
            }
        }
    }
}
