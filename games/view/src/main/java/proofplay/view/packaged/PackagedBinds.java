package proofplay.view.packaged;

import static proofplay.view.Texts.mark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import proofplay.rules.packaged.Input;
import proofplay.rules.packaged.Manifest;
import proofplay.view.Driver;
import proofplay.view.editor.EditorBinds;
import proofplay.view.input.Bind;
import proofplay.view.input.Key;
import proofplay.view.input.Pad;
import proofplay.view.menu.Hints;

/** A manifest's inputs as binds. A game with an aimed input also gets four that move a cursor. */
public final class PackagedBinds {
    /** How far a finger goes before it has swiped. */
    static final float SWIPE_PIXELS = 30;

    /** Left, up, right and down. */
    private final List<Bind> cursor;

    private final List<Input> inputs;
    private final List<Bind> binds = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    public PackagedBinds(Manifest manifest) {
        inputs = manifest.inputs();
        for (Input input : inputs) {
            binds.add(new Bind(
                    manifest.id() + "." + input.letter(),
                    input.name(),
                    known(input.keys(), Key::ofCode, "key", "KeyA, Digit1, Space and ArrowLeft"),
                    List.of(),
                    known(input.buttons(), PackagedBinds::button, "button", "a, left and left-stick-up")));
        }
        String prefix = manifest.id() + ".cursor-";
        cursor = aimed().isEmpty()
                ? List.of()
                : List.of(
                        Bind.of(prefix + "left", mark("Left")).keys(Key.LEFT).buttons(Pad.LEFT, Pad.LEFT_STICK_LEFT),
                        Bind.of(prefix + "up", mark("Up")).keys(Key.UP).buttons(Pad.UP, Pad.LEFT_STICK_UP),
                        Bind.of(prefix + "right", mark("Right"))
                                .keys(Key.RIGHT)
                                .buttons(Pad.RIGHT, Pad.LEFT_STICK_RIGHT),
                        Bind.of(prefix + "down", mark("Down")).keys(Key.DOWN).buttons(Pad.DOWN, Pad.LEFT_STICK_DOWN));
        List<Bind> taken = manifest.isTurnBased()
                ? List.of(Driver.PAUSE, Driver.RESTART, Driver.UNDO, Driver.REDO, Hints.BIND, EditorBinds.TEST)
                : List.of(Driver.PAUSE, Driver.RESTART, EditorBinds.TEST);
        Stream.concat(taken.stream(), cursor.stream())
                .forEach(common -> complainOfClashes(binds, common, "the platform"));
        for (int i = 1; i < binds.size(); i++) {
            complainOfClashes(binds.subList(0, i), binds.get(i), "the game also");
        }
    }

    /** The manifest's keys and buttons that do not exist, or that the platform uses itself, in English. */
    public List<String> faults() {
        return List.copyOf(faults);
    }

    List<Bind> all() {
        return Stream.concat(binds.stream(), cursor.stream()).toList();
    }

    /** Those that neither a swipe nor a tap gives. */
    List<Bind> onScreen() {
        int tapped = aimed().isEmpty() ? -1 : aimed().get(0);
        return IntStream.range(0, inputs.size())
                .filter(i -> inputs.get(i).swipe().isEmpty() && i != tapped)
                .mapToObj(binds::get)
                .toList();
    }

    /** One for each input, in order. */
    List<Bind> inputs() {
        return binds;
    }

    /** Empty in a game with no aimed input. */
    List<Bind> cursor() {
        return cursor;
    }

    /** 0 to 3 for left, up, right and down, or -1 if the bind does not move the cursor. */
    int way(Bind bind) {
        return cursor.indexOf(bind);
    }

    /** The places of the aimed inputs. */
    List<Integer> aimed() {
        return IntStream.range(0, inputs.size())
                .filter(i -> inputs.get(i).aimed())
                .boxed()
                .toList();
    }

    boolean hasSwipes() {
        return inputs.stream().anyMatch(input -> !input.swipe().isEmpty());
    }

    /** The place of the input that a swipe gives, or -1. */
    int swiped(float dx, float dy) {
        String way = Math.abs(dx) > Math.abs(dy) ? (dx < 0 ? "left" : "right") : (dy < 0 ? "up" : "down");
        return inputs.stream().map(Input::swipe).toList().indexOf(way);
    }

    private void complainOfClashes(List<Bind> some, Bind common, String user) {
        for (Bind own : some) {
            Stream.concat(
                            own.keys().stream().filter(common.keys()::contains).map(key -> "key " + key.code()),
                            own.buttons().stream()
                                    .filter(common.buttons()::contains)
                                    .map(button -> "button " + word(button)))
                    .forEach(control -> faults.add("The input " + own.name() + " has the " + control + ", which " + user
                            + " uses for \"" + common.name() + "\"."));
        }
    }

    private <T> List<T> known(List<String> names, Function<String, Optional<T>> find, String kind, String examples) {
        List<T> found = new ArrayList<>();
        for (String name : names) {
            find.apply(name)
                    .ifPresentOrElse(
                            found::add,
                            () -> faults.add("There is no " + kind + " \"" + name + "\". Some that exist are "
                                    + examples + "."));
        }
        return found;
    }

    private static Optional<Pad> button(String name) {
        return Arrays.stream(Pad.values())
                .filter(button -> word(button).equalsIgnoreCase(name.replace('_', '-')))
                .findFirst();
    }

    private static String word(Pad button) {
        return button.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
