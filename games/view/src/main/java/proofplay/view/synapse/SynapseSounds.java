package proofplay.view.synapse;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import proofplay.rules.synapse.NodeType;
import proofplay.view.sound.Sound;
import proofplay.view.sound.Tone;
import proofplay.view.sound.Tone.Wave;

/** Each type of node has a note of one pentatonic scale, so that any network plays in tune. */
final class SynapseSounds {
    static final Sound PICK =
            Sound.of(Tone.of(Wave.SINE, 420, 0.07f).slideTo(620).volume(0.3f));
    static final Sound PLACE =
            Sound.of(Tone.of(Wave.TRIANGLE, 330, 0.1f).slideTo(180).volume(0.5f));
    static final Sound LINK = Sound.of(
            Tone.of(Wave.TRIANGLE, Tone.note(7), 0.14f).slideTo(Tone.note(19)).volume(0.35f));
    static final Sound UNLINK = Sound.of(
            Tone.of(Wave.TRIANGLE, Tone.note(14), 0.12f).slideTo(Tone.note(2)).volume(0.3f));
    static final Sound REFUSE = Sound.of(
            Tone.of(Wave.SQUARE, 140, 0.09f).volume(0.3f),
            Tone.of(Wave.SQUARE, 118, 0.14f).after(0.1f).volume(0.3f));
    static final Sound WIN = Sound.of(chime(12, 0), chime(16, 0.09f), chime(19, 0.18f), chime(24, 0.27f));
    private static final Map<NodeType, Sound> NOTES = new EnumMap<>(NodeType.class);

    static {
        for (NodeType type : NodeType.values()) {
            int semitones = switch (type) {
                case EMITTER -> 0;
                case RELAY -> 4;
                case INVERTER -> 7;
                case OR -> 9;
                case AND -> 12;
                case XOR -> 14;
                case BULB -> 19;
            };
            NOTES.put(type, Sound.of(chime(semitones, 0)));
        }
    }

    private SynapseSounds() {}

    static Sound of(NodeType type) {
        return Objects.requireNonNull(NOTES.get(type));
    }

    private static Tone chime(int semitones, float after) {
        return Tone.of(Wave.BELL, Tone.note(semitones), 0.7f).after(after).volume(0.35f);
    }
}
