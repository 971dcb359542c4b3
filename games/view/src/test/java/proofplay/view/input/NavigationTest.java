package proofplay.view.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import proofplay.view.input.Navigation.Box;

class NavigationTest {
    private record Spot(Box box, int priority) implements Navigation.Target {
        Spot(float x, float y, float width, int priority) {
            this(new Box(x, y, width, 40), priority);
        }

        @Override
        public boolean handle(Bind intent) {
            return false;
        }
    }

    private record Page(List<Spot> targets, List<Bind> takes, List<Bind> got) implements Navigation.Responder {
        @Override
        public boolean handle(Bind intent) {
            return takes.contains(intent) && got.add(intent);
        }
    }

    private final Spot wide = new Spot(0, 0, 300, 0);
    private final Spot left = new Spot(0, 50, 100, 0);
    private final Spot right = new Spot(200, 50, 100, 1);
    private final Spot below = new Spot(110, 100, 80, 0);
    private final Page screen =
            new Page(new ArrayList<>(List.of(wide, left, right, below)), List.of(Navigation.BACK), new ArrayList<>());
    private final Navigation navigation = new Navigation();

    NavigationTest() {
        navigation.push(screen);
    }

    @Test
    void theFocusStartsByPriorityAndMovesToWhatLiesThatWay() {
        assertThat(navigation.focus()).contains(right);
        assertThat(List.of(
                        Navigation.LEFT,
                        Navigation.LEFT,
                        Navigation.UP,
                        Navigation.DOWN,
                        Navigation.DOWN,
                        Navigation.NEXT))
                .map(intent -> {
                    navigation.send(intent);
                    return navigation.focus().orElseThrow();
                })
                .containsExactly(left, left, wide, right, below, wide);
    }

    @Test
    void aDialogKeepsTheFocusPassesOnWhatItLeavesAndGivesTheFocusBack() {
        navigation.send(Navigation.LEFT);
        Spot button = new Spot(100, 20, 50, 0);
        Page dialog = new Page(List.of(button), List.of(), List.of());
        navigation.push(dialog);
        navigation.send(Navigation.DOWN);
        navigation.send(Navigation.BACK);
        assertThat(navigation.focus()).contains(button);
        assertThat(screen.got()).containsExactly(Navigation.BACK);

        navigation.remove(dialog);

        assertThat(navigation.focus()).contains(left);
    }

    @Test
    void theFocusOnSomethingThatVanishesGoesToTheNearest() {
        navigation.focus(below);
        screen.targets().removeAll(List.of(below, right));
        assertThat(navigation.focus()).contains(wide);
    }
}
