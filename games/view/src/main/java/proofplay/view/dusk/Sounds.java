package proofplay.view.dusk;

import static proofplay.view.sound.Tone.Wave.BELL;
import static proofplay.view.sound.Tone.Wave.NOISE;
import static proofplay.view.sound.Tone.Wave.SINE;
import static proofplay.view.sound.Tone.Wave.SQUARE;
import static proofplay.view.sound.Tone.Wave.TRIANGLE;
import static proofplay.view.sound.Tone.note;

import java.util.List;
import java.util.stream.IntStream;
import proofplay.view.sound.Sound;
import proofplay.view.sound.Tone;

/** Dusk's sounds. Every pitch is from one pentatonic scale, C major by day and A minor by night, so none clash. */
final class Sounds {
    static final Sound JUMP =
            Sound.of(Tone.of(TRIANGLE, note(0), 0.14f).slideTo(note(12)).volume(0.3f));
    static final Sound LAND = Sound.of(
            Tone.of(SINE, 130, 0.1f).slideTo(60).volume(0.5f),
            Tone.of(NOISE, 700, 0.06f).volume(0.3f));
    static final Sound HIT = Sound.of(
            Tone.of(NOISE, 2500, 0.35f).slideTo(200),
            Tone.of(SQUARE, note(-3), 0.3f).slideTo(note(-27)).volume(0.3f));
    static final Sound FALL =
            Sound.of(Tone.of(TRIANGLE, note(9), 0.55f).slideTo(note(-24)).volume(0.4f));
    static final Sound WARNING = Sound.of(Tone.of(SINE, note(19), 0.09f).volume(0.22f));
    static final Sound NIGHTFALL = sweep(9, 4, -3);
    static final Sound DAYBREAK = sweep(0, 7, 16);
    static final Sound STAR = chime(0.05f, 16, 19, 24, 28);
    static final Sound MILESTONE = chime(0.1f, 7, 12, 19);
    static final Sound FINISH = chime(0.11f, 0, 4, 7, 12, 16, 19, 24);

    private static final List<Sound> SPARKS = IntStream.of(12, 14, 16, 19, 21, 24, 26, 28)
            .mapToObj(pitch -> Sound.of(Tone.of(BELL, note(pitch), 0.25f).volume(0.3f)))
            .toList();
    private static final List<Sound> DAY_TUNE = tune(-12, -5, 0, 4, 2, -5, 7, 4, -12, -5, 2, 4, 9, 7, 4, 2);
    private static final List<Sound> NIGHT_TUNE = tune(-15, -8, -3, 0, -5, -8, 4, 0, -15, -8, -3, 2, 0, -3, -5, -8);

    private Sounds() {}

    /** Each spark of a streak is a note higher. */
    static Sound spark(int streak) {
        return SPARKS.get(Math.min(streak, SPARKS.size() - 1));
    }

    static Sound beat(int beat, boolean night) {
        return (night ? NIGHT_TUNE : DAY_TUNE).get(beat % DAY_TUNE.size());
    }

    private static List<Sound> tune(int... pitches) {
        return IntStream.of(pitches)
                .mapToObj(pitch -> Sound.of(
                        Tone.of(TRIANGLE, note(pitch), 0.6f).attack(0.02f).volume(0.11f)))
                .toList();
    }

    private static Sound chime(float gap, int... pitches) {
        return new Sound(IntStream.range(0, pitches.length)
                .mapToObj(i ->
                        Tone.of(BELL, note(pitches[i]), 0.5f).after(i * gap).volume(0.3f))
                .toList());
    }

    private static Sound sweep(int... pitches) {
        return new Sound(IntStream.range(0, pitches.length)
                .mapToObj(i -> Tone.of(SINE, note(pitches[i]), 0.9f)
                        .after(i * 0.12f)
                        .attack(0.15f)
                        .volume(0.25f))
                .toList());
    }
}
