package proofplay.client.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Files;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class PagedRowTest {
    /** A table's cells cannot be made without this, which a window would set. */
    @BeforeAll
    static void giveLibGdxItsFiles() {
        Gdx.files = new Lwjgl3Files();
    }

    @Test
    void itemsThatFitNeedNoArrows() {
        PagedRow row = row(5);

        assertThat(row.getChildren()).hasSize(1);
        assertThat(shown(row.getChild(0))).containsExactly(0, 1, 2, 3, 4);
    }

    @Test
    void theArrowsReachEveryItemAndGoRound() {
        PagedRow row = row(9);
        Button before = (Button) row.getChild(0);
        Actor items = row.getChild(1);
        Button after = (Button) row.getChild(2);

        assertThat(shown(items)).containsExactly(0, 1, 2, 3);
        after.press(0);
        assertThat(shown(items)).containsExactly(4, 5, 6, 7);
        after.press(0);
        assertThat(shown(items)).containsExactly(8);
        after.press(0);
        assertThat(shown(items)).containsExactly(0, 1, 2, 3);
        before.press(0);
        assertThat(shown(items)).containsExactly(8);
    }

    private static PagedRow row(int count) {
        return new PagedRow(
                IntStream.range(0, count)
                        .<Supplier<Actor>>mapToObj(number -> () -> {
                            Actor actor = new Actor();
                            actor.setUserObject(number);
                            return actor;
                        })
                        .toList(),
                5);
    }

    private static List<Object> shown(Actor holder) {
        List<Object> numbers = new ArrayList<>();
        ((Group) holder).getChildren().forEach(item -> numbers.add(item.getUserObject()));
        return numbers;
    }
}
