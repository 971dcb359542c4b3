package proofplay.view.sound;

import java.util.List;

/** Tones mixed together. A back end keeps the samples of each different sound, so make sounds constants. */
public record Sound(List<Tone> tones) {
    public static Sound of(Tone... tones) {
        return new Sound(List.of(tones));
    }

    /** One channel of samples from -1 to 1, so many a second. */
    public float[] samples(int rate) {
        float seconds = 0;
        for (Tone tone : tones) {
            seconds = Math.max(seconds, tone.start() + tone.length());
        }
        float[] samples = new float[(int) (seconds * rate) + 1];
        tones.forEach(tone -> tone.addTo(samples, rate));
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) Math.tanh(samples[i]);
        }
        return samples;
    }
}
