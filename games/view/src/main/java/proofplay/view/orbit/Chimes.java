package proofplay.view.orbit;

import static proofplay.view.sound.Tone.note;

import java.util.ArrayList;
import java.util.List;
import proofplay.view.sound.Sound;
import proofplay.view.sound.Tone;
import proofplay.view.sound.Tone.Wave;

/** Orbit's sounds. All are in one pentatonic scale, so a battle plays a tune. */
final class Chimes {
    static final Sound SELECT = Sound.of(Tone.of(Wave.SINE, note(19), 0.09f).volume(0.22f));
    static final Sound SEND = Sound.of(
            Tone.of(Wave.SINE, note(7), 0.22f).slideTo(note(14)).volume(0.25f),
            Tone.of(Wave.NOISE, 500, 0.35f).slideTo(1800).attack(0.08f).volume(0.16f));
    static final Sound CAPTURE = arpeggio(0.09f, 0, 7, 12, 16);
    static final Sound UPGRADE = arpeggio(0.07f, 7, 12, 14, 19, 24);
    static final Sound RIVAL_GAIN = Sound.of(Tone.of(Wave.BELL, note(-8), 0.9f).volume(0.2f));
    static final Sound FALL = Sound.of(
            Tone.of(Wave.SINE, note(-12), 1.1f).slideTo(note(-27)).volume(0.55f),
            Tone.of(Wave.NOISE, 900, 0.9f).slideTo(90).volume(0.45f));
    static final Sound ALARM = arpeggio(0.16f, -3, -8);
    static final Sound WIN = arpeggio(0.14f, 0, 4, 7, 12, 16, 19, 24);
    static final Sound LOSS = arpeggio(0.26f, 4, 0, -3, -8, -15);
    static final List<Sound> NOTES = notes(12, 14, 16, 19, 21, 24, 26, 28);
    static final List<Sound> CHORDS =
            List.of(chord(-12, -5, 4), chord(-15, -8, 0), chord(-10, -3, 7), chord(-17, -10, 2));

    private Chimes() {}

    private static Sound arpeggio(float gap, int... pitches) {
        List<Tone> tones = new ArrayList<>();
        for (int pitch : pitches) {
            tones.add(
                    Tone.of(Wave.BELL, note(pitch), 1).after(gap * tones.size()).volume(0.26f));
        }
        return new Sound(tones);
    }

    private static Sound chord(int... pitches) {
        List<Tone> tones = new ArrayList<>();
        for (int pitch : pitches) {
            tones.add(Tone.of(Wave.SINE, note(pitch), 9).attack(3).volume(0.11f));
        }
        return new Sound(tones);
    }

    private static List<Sound> notes(int... pitches) {
        List<Sound> sounds = new ArrayList<>();
        for (int pitch : pitches) {
            sounds.add(Sound.of(Tone.of(Wave.BELL, note(pitch), 0.6f).volume(0.13f)));
        }
        return List.copyOf(sounds);
    }
}
