package proofplay.view.synapse;

import static proofplay.view.Texts.tr;
import static proofplay.view.actions.Actions.fadeOut;
import static proofplay.view.actions.Actions.fadeTo;
import static proofplay.view.actions.Actions.forever;
import static proofplay.view.actions.Actions.sequence;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Solution;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.Ruling;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.rules.synapse.SynapseSolution;
import proofplay.rules.synapse.Violation;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.Play;
import proofplay.view.Session;
import proofplay.view.actions.Node;
import proofplay.view.input.Bind;
import proofplay.view.input.Device;
import proofplay.view.input.Navigation.Box;
import proofplay.view.input.Pointer;
import proofplay.view.input.PointerEvent;
import proofplay.view.input.Repeater;

/** Synapse in play: take a node to a node to link them, or to a free slot to move it, by pointer or by cursor. */
final class SynapsePlay implements Play {
    private static final float REFUSAL_SECONDS = 4;

    private record Refusal(String words, @Nullable Violation violation) {}

    private record Point(float x, float y) {}

    private final SynapseLevel level;
    private final Session session;
    private final Editing editing;
    private final LiveBoard board;
    private final BoardCamera camera;
    private final Hand hand;
    private final Repeater repeater = new Repeater();
    private final Node scene = new Node();
    private final Node refusalFade = scene.add(new Node());
    private final Node pulse = scene.add(new Node());
    private int carried = -1;

    /** Whether the next node that is taken to another changes places with it. */
    private boolean swapping;

    private @Nullable Box swapButton;
    private List<Slot> partners = List.of();
    private @Nullable Point panning;
    private @Nullable Refusal refusal;
    private @Nullable Suggestion suggestion;

    SynapsePlay(SynapseLevel level, Session session) {
        this.level = level;
        this.session = session;
        editing = new Editing(level.start());
        board = new LiveBoard(level, session);
        camera = new BoardCamera(level);
        hand = new Hand(level);
        if (session.controls().kind() == Device.Kind.POINTER) {
            hand.point(camera.layout(), -1e4f, -1e4f);
        }
        pulse.run(forever(sequence(fadeTo(0.45, 0.6).easeInOut(), fadeTo(1, 0.6).easeInOut())));
    }

    @Override
    public void update(float seconds, float speed) {
        board.update(seconds * speed);
        scene.tick(seconds);
        hand.update(seconds);
        repeater.update(seconds, session.controls(), this::step);
        float zoom = session.controls().axis(SynapseBinds.ZOOM_OUT, SynapseBinds.ZOOM_IN);
        if (zoom != 0) {
            camera.zoom((float) Math.pow(4, zoom * seconds), hand.x(camera.layout()), hand.y(camera.layout()));
        }
        if (hand.isCursor()) {
            camera.reveal(hand.slot(), lively() ? Math.min(1, seconds * 12) : 1);
        }
    }

    @Override
    public void pointer(int player, PointerEvent event) {
        if (event.phase() == PointerEvent.Phase.CANCEL) {
            carried = -1;
            panning = null;
            return;
        }
        if (hand.isCursor() && carried >= 0 && event.phase() == PointerEvent.Phase.MOVE) {
            return;
        }
        if (event.phase() == PointerEvent.Phase.DOWN
                && swapButton != null
                && swapButton.grow(6).contains(event.x(), event.y())) {
            swapping = !swapping;
            return;
        }
        if (panning != null) {
            camera.pan(event.x() - panning.x(), event.y() - panning.y());
            panning = new Point(event.x(), event.y());
        }
        hand.point(camera.layout(), event.x(), event.y());
        switch (event.phase()) {
            case DOWN -> {
                carried = -1;
                boolean overNode = editing.nodeAt(hand.slot()) >= 0;
                if (event.button() != Pointer.Button.MIDDLE && hand.link(editing.position()) >= 0) {
                    unlink();
                } else if (event.button() == Pointer.Button.PRIMARY && overNode) {
                    pickUp();
                } else {
                    panning = new Point(event.x(), event.y());
                }
            }
            case UP -> {
                panning = null;
                putDown();
                carried = -1;
            }
            case WHEEL -> camera.zoom((float) Math.pow(BoardCamera.NOTCH, event.wheel()), event.x(), event.y());
            case MOVE, CANCEL -> {}
        }
    }

    @Override
    public void press(int player, Bind bind) {
        if (bind.equals(SynapseBinds.ZOOM_IN) || bind.equals(SynapseBinds.ZOOM_OUT)) {
            camera.zoom(
                    bind.equals(SynapseBinds.ZOOM_IN) ? BoardCamera.NOTCH : 1 / BoardCamera.NOTCH,
                    hand.x(camera.layout()),
                    hand.y(camera.layout()));
            return;
        }
        if (!hand.isCursor()) {
            hand.jump(editing.nodeAt(hand.slot()) >= 0 ? hand.slot() : hand.parked(), false);
        }
        if (SynapseBinds.DIRECTIONS.contains(bind)) {
            repeater.start(bind);
            step(bind);
        } else if (bind.equals(SynapseBinds.SWAP)) {
            swapping = !swapping && editing.canSwap();
            if (swapping
                    && carried >= 0
                    && editing.nodeAt(hand.slot()) >= 0
                    && editing.nodeAt(hand.slot()) != carried) {
                putDown();
            }
        } else if (bind.equals(SynapseBinds.NEXT)) {
            next();
        } else if (bind.equals(SynapseBinds.GRAB) && carried < 0) {
            pickUp();
        } else if (bind.equals(SynapseBinds.GRAB)) {
            putDown();
        } else if (carried >= 0) {
            carried = -1;
        } else {
            unlink();
        }
    }

    @Override
    public boolean can(Command command) {
        return switch (command) {
            case UNDO -> editing.canUndo();
            case REDO -> editing.canRedo();
            case RESTART ->
                !editing.waiting().isEmpty() || !editing.position().solution().equals(SynapseSolution.UNTOUCHED);
        };
    }

    @Override
    public void perform(Command command) {
        if (can(command)) {
            switch (command) {
                case UNDO -> editing.undo();
                case REDO -> editing.redo();
                case RESTART -> editing.accept(level.start());
            }
            changed();
        }
    }

    @Override
    public Optional<Outcome> outcome() {
        return board.outcome();
    }

    @Override
    public Optional<Solution> position() {
        return Optional.of(editing.position().solution());
    }

    @Override
    public void resume(Solution position) {
        if (position instanceof SynapseSolution solution && level.rule(solution) instanceof Position legal) {
            editing.accept(legal);
            changed();
        }
    }

    @Override
    public void suggest(Solution next) {
        refusal = null;
        suggestion =
                Suggestion.between(editing.position(), (SynapseSolution) next).orElse(null);
        if (suggestion != null) {
            camera.reveal(suggestion.arrows().keySet().iterator().next(), 1);
        }
    }

    @Override
    public String describe() {
        return "tick " + board.tick() + ", hand " + hand.slot() + ", carrying " + carried;
    }

    @Override
    public void draw(Canvas canvas) {
        camera.resize(canvas.width(), canvas.height());
        Guides guides = new Guides(board.draw(canvas, camera.layout()), editing, hand, session.controls());
        String prompt = swapping
                ? guides.swapping(carried)
                : carried >= 0 ? guides.carrying(carried, partners) : guides.hovering();
        guides.waiting();
        int color = Palette.TEXT;
        if (suggestion != null) {
            guides.suggestion(suggestion, lively() ? pulse.alpha() : 1);
            prompt = suggestion.words();
            color = Palette.AMBER;
        }
        if (refusal != null) {
            if (refusal.violation() != null) {
                guides.violation(refusal.violation(), refusalFade.alpha());
            }
            prompt = refusal.words();
            color = Palette.ALARM;
        }
        if (hand.isCursor()) {
            guides.cursor();
        }
        Captions captions = new Captions(canvas);
        if (camera.zoomed()) {
            captions.shade();
        }
        captions.lesson(level);
        captions.prompt(prompt, color);
        swapButton = editing.canSwap()
                ? captions.swapButton(
                        swapping, hand.isCursor() ? session.controls().label(SynapseBinds.SWAP) : "")
                : null;
        captions.counts(
                editing.position(),
                guides.legend(camera.crowded()),
                swapButton == null ? canvas.width() : swapButton.x());
    }

    private void step(Bind direction) {
        refusal = null;
        hand.jump(
                new Slot(
                        hand.slot().x() + SynapseBinds.across(direction),
                        hand.slot().y() + SynapseBinds.down(direction)),
                lively());
    }

    /** Jumps to the next node, or with one in hand, to the next that it can be linked to. */
    private void next() {
        if (carried >= 0 && !partners.isEmpty()) {
            hand.jump(partners.get((partners.indexOf(hand.slot()) + 1) % partners.size()), lively());
        } else {
            hand.jump(
                    editing.position()
                            .slot((editing.nodeAt(hand.slot()) + 1)
                                    % level.nodes().size()),
                    lively());
        }
    }

    private void pickUp() {
        carried = editing.nodeAt(hand.slot());
        if (carried >= 0) {
            refusal = null;
            partners = editing.partners(carried);
            session.speaker().play(SynapseSounds.PICK);
        }
    }

    /** A refused node stays in the hand, so that a cursor can try the next slot. */
    private void putDown() {
        int node = carried;
        if (node < 0 || editing.nodeAt(hand.slot()) == node) {
            carried = -1;
            return;
        }
        int other = swapping ? editing.nodeAt(hand.slot()) : -1;
        Ruling ruling = other < 0 ? editing.drop(node, hand.slot()) : editing.move(editing.swapping(node, other));
        if (ruling instanceof Violation violation
                && (other < 0
                        ? editing.postpone(node, hand.slot(), violation)
                        : editing.postpone(editing.swapping(node, other), violation))) {
            carried = -1;
            swapping = false;
            refuse(tr("A locked link is against that move. It waits until another move makes room for it."), violation);
        } else if (attempt(ruling)) {
            board.settle(node);
        } else {
            board.shake(node);
        }
    }

    /** Removes the link under the hand, or else the player's links at the node there. */
    private void unlink() {
        int link = hand.link(editing.position());
        int node = editing.nodeAt(hand.slot());
        if (link >= 0 && editing.position().isLocked(link)) {
            refuse(tr("That link is locked."), null);
        } else if (link >= 0) {
            attempt(editing.unlink(link));
        } else if (node >= 0) {
            editing.isolate(node).ifPresent(this::attempt);
        }
    }

    private boolean attempt(Ruling ruling) {
        switch (ruling) {
            case Position position -> {
                editing.accept(position);
                changed();
            }
            case Violation violation -> refuse(Explanations.why(violation.reason(), level), violation);
        }
        return ruling instanceof Position;
    }

    private void refuse(String words, @Nullable Violation violation) {
        refusal = new Refusal(words, violation);
        refusalFade.alpha(1).run("fade", fadeOut(REFUSAL_SECONDS)).then(() -> refusal = null);
        session.speaker().play(SynapseSounds.REFUSE);
        session.controls().rumble(0.5f, 0, 0.12f);
    }

    private void changed() {
        board.show(editing.position());
        refusal = null;
        suggestion = null;
        carried = -1;
        swapping = false;
    }

    private boolean lively() {
        return !session.preferences().reducedMotion();
    }
}
