package proofplay.view.input;

import static proofplay.view.Texts.mark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Moves a focus among things on screen, for devices that cannot point. Responders form a stack, such as a screen under a
 * dialog: the top one alone has the focus, and each remembers its own.
 */
public final class Navigation {
    public static final Bind UP = Bind.of("menu.up", mark("Up")).keys(Key.UP).buttons(Pad.UP, Pad.LEFT_STICK_UP);
    public static final Bind DOWN =
            Bind.of("menu.down", mark("Down")).keys(Key.DOWN).buttons(Pad.DOWN, Pad.LEFT_STICK_DOWN);
    public static final Bind LEFT =
            Bind.of("menu.left", mark("Left")).keys(Key.LEFT).buttons(Pad.LEFT, Pad.LEFT_STICK_LEFT);
    public static final Bind RIGHT =
            Bind.of("menu.right", mark("Right")).keys(Key.RIGHT).buttons(Pad.RIGHT, Pad.LEFT_STICK_RIGHT);
    public static final Bind NEXT = Bind.of("menu.next", mark("Next item")).keys(Key.TAB);
    public static final Bind CONFIRM = Bind.of("menu.confirm", mark("Choose"))
            .keys(Key.ENTER, Key.SPACE, Key.NUMPAD_ENTER)
            .buttons(Pad.A);
    public static final Bind BACK =
            Bind.of("menu.back", mark("Back")).keys(Key.ESCAPE).buttons(Pad.B);
    public static final List<Bind> DIRECTIONS = List.of(UP, DOWN, LEFT, RIGHT);
    public static final List<Bind> BINDS = List.of(UP, DOWN, LEFT, RIGHT, NEXT, CONFIRM, BACK);

    /** Added to the distance of whatever is in another row, so that it is a sideways move's last resort. */
    private static final float OTHER_ROW = 100_000;

    /** A place on the canvas. */
    public record Box(float x, float y, float width, float height) {
        public float centerX() {
            return x + width / 2;
        }

        public float centerY() {
            return y + height / 2;
        }

        public boolean contains(float pointX, float pointY) {
            return pointX >= x && pointX < x + width && pointY >= y && pointY < y + height;
        }

        public float right() {
            return x + width;
        }

        public float bottom() {
            return y + height;
        }

        public boolean overlaps(Box other) {
            return x <= other.right() && other.x <= right() && y <= other.bottom() && other.y <= bottom();
        }

        public Box grow(float margin) {
            return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
        }
    }

    /** Something that can have the focus. */
    public interface Target {
        Box box();

        /** The highest gets the focus first, and wins when two are equally near. */
        default int priority() {
            return 0;
        }

        /** Gets each of {@link #BINDS} first while it has the focus, and says whether it used it. */
        boolean handle(Bind intent);
    }

    /** A screen or dialog. */
    public interface Responder {
        /** What can have the focus now, in reading order. */
        List<? extends Target> targets();

        /** Gets what the focused target and the responders above left, and says whether it used it. */
        boolean handle(Bind intent);
    }

    private static final class Level {
        final Responder responder;

        @Nullable
        Target chosen;

        Level(Responder responder) {
            this.responder = responder;
        }
    }

    private final List<Level> stack = new ArrayList<>();

    public void push(Responder responder) {
        stack.add(0, new Level(responder));
    }

    public void remove(Responder responder) {
        stack.removeIf(level -> level.responder.equals(responder));
    }

    /** The target last moved to; the nearest to it if it is gone; and before any move, the one of highest priority. */
    public Optional<Target> focus() {
        if (stack.isEmpty()) {
            return Optional.empty();
        }
        Level top = stack.get(0);
        List<Target> targets = List.copyOf(top.responder.targets());
        Target chosen = top.chosen;
        if (chosen == null) {
            return targets.stream().min(Comparator.comparingInt(target -> -target.priority()));
        }
        if (targets.contains(chosen)) {
            return Optional.of(chosen);
        }
        return targets.stream()
                .min(Comparator.comparingDouble(
                        target -> Math.abs(target.box().centerX() - chosen.box().centerX())
                                + Math.abs(target.box().centerY() - chosen.box().centerY())));
    }

    /** Moves the top responder's focus, or with null leaves it to priority again. */
    public void focus(@Nullable Target target) {
        stack.get(0).chosen = target;
    }

    /** Offers one of {@link #BINDS} to the focused target, then down the stack, and failing those moves the focus. */
    public void send(Bind intent) {
        Target focused = focus().orElse(null);
        if (focused != null) {
            focus(focused);
            if (focused.handle(intent)) {
                return;
            }
        }
        for (Level level : new ArrayList<>(stack)) {
            if (level.responder.handle(intent)) {
                return;
            }
        }
        if (focused == null) {
            return;
        }
        List<Target> targets = List.copyOf(stack.get(0).responder.targets());
        if (intent.equals(NEXT)) {
            focus(targets.get((targets.indexOf(focused) + 1) % targets.size()));
        } else if (DIRECTIONS.contains(intent)) {
            targets.stream()
                    .filter(target -> distance(focused.box(), target.box(), intent) < Float.MAX_VALUE)
                    .min(Comparator.<Target>comparingDouble(target -> distance(focused.box(), target.box(), intent))
                            .thenComparingInt(target -> -target.priority()))
                    .ifPresent(this::focus);
        }
    }

    /** Edge to edge, so that a wide thing is as near as its nearest part. Sideways moves stay in their row. */
    private static float distance(Box from, Box to, Bind direction) {
        boolean across = direction.equals(LEFT) || direction.equals(RIGHT);
        float sign = direction.equals(RIGHT) || direction.equals(DOWN) ? 1 : -1;
        float dx = to.centerX() - from.centerX();
        float dy = to.centerY() - from.centerY();
        float widths = (from.width() + to.width()) / 2;
        float heights = (from.height() + to.height()) / 2;
        float ahead = across ? sign * dx - widths : sign * dy - heights;
        float aside = Math.max(0, across ? Math.abs(dy) - heights : Math.abs(dx) - widths);
        if (ahead < -1) {
            return Float.MAX_VALUE;
        }
        float detour = across && aside > 0 ? OTHER_ROW + 4 * aside : aside / 4;
        return ahead + detour + Math.round(Math.abs(across ? dy : dx)) / 100f;
    }
}
