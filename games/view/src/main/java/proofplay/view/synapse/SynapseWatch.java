package proofplay.view.synapse;

import static proofplay.view.Texts.tr;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import proofplay.rules.Verdict;
import proofplay.rules.synapse.Link;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.rules.synapse.SynapseSolution;
import proofplay.view.Canvas;
import proofplay.view.Play;
import proofplay.view.Session;
import proofplay.view.Ticker;
import proofplay.view.input.Bind;
import proofplay.view.input.PointerEvent;

/** A solution being built: the nodes move all at once, since two may swap, and then the links appear one by one. */
final class SynapseWatch implements Play {
    private final SynapseLevel level;
    private final SynapseSolution solution;
    private final Session session;
    private final BoardCamera camera;
    private final Deque<SynapseSolution> steps = new ArrayDeque<>();
    private final Ticker ticker = new Ticker(1.6);
    private final boolean wins;
    private LiveBoard board;

    SynapseWatch(SynapseLevel level, SynapseSolution solution, Session session) {
        this.level = level;
        this.solution = solution;
        this.session = session;
        camera = new BoardCamera(level);
        wins = level.rule(solution).verdict() instanceof Verdict.Solved;
        board = rewind();
    }

    @Override
    public void update(float seconds, float speed) {
        for (int due = ticker.advance(seconds * speed); due > 0 && !steps.isEmpty(); due--) {
            if (level.rule(steps.remove()) instanceof Position next) {
                board.show(next);
            }
        }
        board.update(seconds * speed);
    }

    @Override
    public void draw(Canvas canvas) {
        camera.resize(canvas.width(), canvas.height());
        board.draw(canvas, camera.layout());
        Captions captions = new Captions(canvas);
        if (camera.zoomed()) {
            captions.shade();
        }
        captions.counts(board.position(), "", canvas.width());
    }

    @Override
    public void pointer(int player, PointerEvent event) {
        camera.zoom((float) Math.pow(BoardCamera.NOTCH, event.wheel()), event.x(), event.y());
    }

    @Override
    public void press(int player, Bind bind) {
        float step = camera.layout().cell() * 2;
        camera.pan(-SynapseBinds.across(bind) * step, -SynapseBinds.down(bind) * step);
        if (bind.equals(SynapseBinds.ZOOM_IN) || bind.equals(SynapseBinds.ZOOM_OUT)) {
            camera.zoom(bind.equals(SynapseBinds.ZOOM_IN) ? 1.4f : 1 / 1.4f);
        }
    }

    @Override
    public boolean can(Command command) {
        return command == Command.RESTART;
    }

    @Override
    public void perform(Command command) {
        if (can(command)) {
            board = rewind();
        }
    }

    @Override
    public Optional<Outcome> outcome() {
        if (!steps.isEmpty()) {
            return Optional.empty();
        }
        return wins ? board.outcome() : Optional.of(new Loss(tr("This does not light every bulb."), Map.of()));
    }

    private LiveBoard rewind() {
        steps.clear();
        SynapseSolution step = new SynapseSolution(solution.moves(), List.of());
        if (!solution.moves().isEmpty()) {
            steps.add(step);
        }
        for (Link link : solution.links()) {
            step = step.withLink(link);
            steps.add(step);
        }
        return new LiveBoard(level, session);
    }
}
