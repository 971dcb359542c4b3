package proofplay.view.actions;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Frames to show in turn.
 *
 * @param resizes whether the node takes the size of each frame
 * @param restores whether the node gets its earlier frame back when the action ends or is removed
 */
public record Flipbook(List<Frame> frames, double secondsPerFrame, boolean resizes, boolean restores) {
    public Flipbook {
        if (frames.isEmpty()) {
            throw new IllegalArgumentException("A frame animation needs a frame.");
        }
        frames = List.copyOf(frames);
        Action.positive("The time of a frame", secondsPerFrame);
    }

    public static Flipbook of(List<Frame> frames) {
        return new Flipbook(frames, Defaults.get().secondsPerFrame(), false, false);
    }

    /** The frames of a sprite sheet, in the order of their keys. */
    public static Flipbook of(Map<String, Frame> sheet) {
        return of(List.copyOf(new TreeMap<>(sheet).values()));
    }

    public Flipbook each(double seconds) {
        return new Flipbook(frames, seconds, resizes, restores);
    }

    public Flipbook resizing() {
        return new Flipbook(frames, secondsPerFrame, true, restores);
    }

    public Flipbook restoring() {
        return new Flipbook(frames, secondsPerFrame, resizes, true);
    }
}
