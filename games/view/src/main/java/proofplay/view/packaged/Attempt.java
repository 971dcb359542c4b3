package proofplay.view.packaged;

import static proofplay.view.Texts.tr;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Budget;
import proofplay.rules.Verdict;
import proofplay.rules.packaged.Drawing;
import proofplay.rules.packaged.Manifest;
import proofplay.rules.packaged.PackagedLevel;
import proofplay.rules.packaged.Script;
import proofplay.rules.packaged.Simulation;
import proofplay.rules.wasm.Export;
import proofplay.rules.wasm.Trap;
import proofplay.view.Canvas;
import proofplay.view.Lines;
import proofplay.view.Palette;
import proofplay.view.Play;
import proofplay.view.Session;
import proofplay.view.edit.Spot;
import proofplay.view.edit.Viewport;
import proofplay.view.menu.Figures;
import proofplay.view.sound.Sound;
import proofplay.view.sound.Tone;

/** One try at a packaged level, as a player sees and hears it. A trap ends it as a loss, with the last picture left standing. */
final class Attempt {
    /** How long the last step is shown before the outcome. */
    private static final float ENDING_SECONDS = 0.7f;

    private static final float REFUSAL_SECONDS = 2;

    /** Back ends keep the samples of each different sound. */
    private static final int MOST_SOUNDS = 64;

    final PackagedLevel level;
    final Scene scene;

    private final Session session;
    private final Set<Sound> sounds = new HashSet<>();
    private @Nullable Simulation simulation;
    private @Nullable Drawing drawing;
    private Map<String, Long> metrics = Map.of();
    private Play.@Nullable Outcome outcome;
    private String refusal = "";
    private int width = 1;
    private int height = 1;
    private float sinceStep;
    private float sinceEnd;
    private float clock;

    Attempt(PackagedLevel level, Session session) {
        this.level = level;
        this.session = session;
        scene = new Scene(level.game().manifest());
        restart(List.of());
    }

    Manifest manifest() {
        return level.game().manifest();
    }

    /** Begins again in a new instance of the rules, and makes these moves at once. Gives how many of them left the game going. */
    int restart(List<Integer> moves) {
        outcome = null;
        refusal = "";
        sinceStep = Scene.SETTLED / 1000f;
        sinceEnd = 0;
        try {
            Simulation fresh = level.start();
            simulation = fresh;
            width = fresh.width();
            height = fresh.height();
            for (int made = 0; made < moves.size(); made++) {
                if (fresh.step(moves.get(made)) != Simulation.Status.PLAYING) {
                    return restart(moves.subList(0, made));
                }
            }
            metrics = fresh.metrics();
            if (!level.game().exports(Export.DRAW)) {
                lose(tr("{0} is played in its own program.", level.game().name()));
            }
        } catch (Trap trap) {
            stop(trap);
        }
        return moves.size();
    }

    /** Says whether the step was made. {@code played} gives all that was done, this step included, and is asked only of a win. */
    boolean step(int move, Supplier<Script> played) {
        Simulation running = simulation;
        if (running == null || outcome != null) {
            return false;
        }
        try {
            Simulation.Status status = running.step(move);
            sinceStep = 0;
            refusal = status == Simulation.Status.REFUSED ? running.said() : "";
            sound(running.notes());
            metrics = running.metrics();
            if (status == Simulation.Status.WON) {
                win(played.get());
            } else if (status == Simulation.Status.LOST) {
                lose(running.said().isEmpty() ? tr("You lost.") : running.said());
            }
            return status != Simulation.Status.REFUSED;
        } catch (Trap trap) {
            stop(trap);
            return true;
        }
    }

    List<Integer> tap(Spot cell) {
        try {
            return simulation == null || !holds(cell) ? List.of() : simulation.tap(cell.x(), cell.y());
        } catch (Trap trap) {
            stop(trap);
            return List.of();
        }
    }

    boolean holds(Spot cell) {
        return cell.x() >= 0 && cell.y() >= 0 && cell.x() < width && cell.y() < height;
    }

    void lose(String why) {
        outcome = outcome == null ? new Play.Loss(why, Map.of()) : outcome;
    }

    boolean isOver() {
        return outcome != null;
    }

    Optional<Play.Outcome> outcome() {
        return Optional.ofNullable(sinceEnd < ENDING_SECONDS ? null : outcome);
    }

    void update(float seconds) {
        sinceStep += seconds;
        clock += seconds;
        sinceEnd += outcome == null ? 0 : seconds;
    }

    /** Why the last move was refused, for a moment after it; otherwise empty. */
    String refusal() {
        return sinceStep < REFUSAL_SECONDS ? refusal : "";
    }

    /** The metrics so far. */
    String figures() {
        return Figures.of(level.game(), metrics);
    }

    /** What a player reads under the level: the game's goal until play begins, then the metrics, and nothing under the panel at the end. */
    String caption() {
        if (outcome().isPresent()) {
            return "";
        }
        return simulation != null
                        && simulation.steps() == 0
                        && !manifest().tagline().isEmpty()
                ? manifest().tagline()
                : figures();
    }

    /** With a caption at the foot, and a prompt above that. */
    void draw(Canvas canvas, String prompt, String caption) {
        boolean still = session.preferences().reducedMotion();
        try {
            if (simulation != null && level.game().exports(Export.DRAW)) {
                drawing = simulation.draw(
                        still ? Scene.SETTLED : (int) Math.min(Scene.SETTLED, 1000 * sinceStep),
                        still ? 0 : (int) (1000 * clock));
                // Moves that were made again at once, for an undo, are not heard.
                sound(sinceStep * 1000 < Scene.SETTLED ? simulation.notes() : List.of());
            }
        } catch (Trap trap) {
            stop(trap);
        }
        scene.background(canvas);
        if (drawing != null) {
            scene.paint(canvas, drawing, width, height);
        }
        float middle = canvas.width() / 2;
        float bottom = canvas.height();
        int light = (manifest().background() >> 16 & 0xff)
                + (manifest().background() >> 8 & 0xff)
                + (manifest().background() & 0xff);
        if (light > 3 * 90 || canvas.art().hasBackground()) {
            canvas.rect(0, 0, canvas.width(), Play.TOP_BAR, 0, Palette.NIGHT);
            canvas.rect(0, bottom - 58, canvas.width(), 58, 0, Palette.NIGHT);
        }
        float size = canvas.textWidth(caption, 17) < canvas.width() - 20 ? 17 : 13;
        Lines.wrap(canvas, caption, size, canvas.width() - 20, 1)
                .forEach(line -> canvas.text(line, middle, bottom - 20, size, Canvas.Align.CENTER, Palette.TEXT));
        Lines.wrap(canvas, prompt, 14, canvas.width() - 20, 1)
                .forEach(line -> canvas.text(line, middle, bottom - 44, 14, Canvas.Align.CENTER, Palette.AMBER));
    }

    /** Drawing may have changed the rules' memory, so only a fresh replay shows what a server will find. */
    private void win(Script script) {
        if (level.verify(script, Budget.standard()) instanceof Verdict.Solved solved) {
            outcome = new Play.Win(script, solved.metrics());
        } else {
            lose(tr("This win does not replay, which is a fault of the game."));
        }
    }

    private void stop(Trap trap) {
        simulation = null;
        lose(trap.getMessage());
    }

    private void sound(List<Simulation.Note> notes) {
        if (notes.isEmpty()) {
            return;
        }
        Sound sound = new Sound(notes.stream().map(Attempt::tone).toList());
        if (sounds.size() < MOST_SOUNDS) {
            sounds.add(sound);
        }
        if (sounds.contains(sound)) {
            session.speaker().play(sound, 0.6f, 0);
        }
    }

    private static Tone tone(Simulation.Note note) {
        Tone.Wave[] waves = Tone.Wave.values();
        return Tone.of(
                        waves[Math.floorMod(note.wave(), waves.length)],
                        within(note.pitch(), 20, 12_000),
                        within(note.seconds(), 0.01f, 2))
                .slideTo(within(note.endPitch(), 20, 12_000))
                .after(within(note.delay(), 0, 1));
    }

    private static float within(float value, float least, float most) {
        return Float.isNaN(value) ? least : Viewport.within(value, least, most);
    }
}
