package proofplay.view.sound;

/** One note, which starts sharply and dies away. Times are in seconds, pitches in hertz, and volume is from 0 to 1. */
public record Tone(Wave wave, float pitch, float endPitch, float start, float length, float attack, float volume) {
    /** The timbre. The pitch of noise is how bright it is. */
    public enum Wave {
        SINE,
        BELL,
        TRIANGLE,
        SQUARE,
        NOISE
    }

    public static Tone of(Wave wave, float pitch, float length) {
        return new Tone(wave, pitch, pitch, 0, length, 0.005f, 0.5f);
    }

    /** The pitch so many semitones above middle C. */
    public static float note(int semitones) {
        return 261.63f * (float) Math.pow(2, semitones / 12.0);
    }

    public Tone slideTo(float hertz) {
        return new Tone(wave, pitch, hertz, start, length, attack, volume);
    }

    public Tone after(float seconds) {
        return new Tone(wave, pitch, endPitch, seconds, length, attack, volume);
    }

    /** Swells for so long before it starts to die away. */
    public Tone attack(float seconds) {
        return new Tone(wave, pitch, endPitch, start, length, seconds, volume);
    }

    public Tone volume(float level) {
        return new Tone(wave, pitch, endPitch, start, length, attack, level);
    }

    void addTo(float[] samples, int rate) {
        int first = (int) (start * rate);
        int count = Math.min((int) (length * rate), samples.length - first);
        double phase = 0;
        double noise = 0;
        int random = 1;
        for (int i = 0; i < count; i++) {
            double part = (double) i / count;
            double step = pitch * Math.pow(endPitch / pitch, part) / rate;
            phase += step;
            random = random * 1664525 + 1013904223;
            noise += (random / (double) Integer.MAX_VALUE - noise) * Math.min(1, 2 * Math.PI * step);
            double angle = 2 * Math.PI * phase;
            double value = switch (wave) {
                case SINE -> Math.sin(angle);
                case BELL -> 0.7 * Math.sin(angle + 1.4 * (1 - part) * (1 - part) * Math.sin(2 * angle));
                case TRIANGLE -> 2 / Math.PI * Math.asin(Math.sin(angle));
                case SQUARE -> 0.6 * (Math.sin(angle) + Math.sin(3 * angle) / 3 + Math.sin(5 * angle) / 5);
                case NOISE -> noise;
            };
            double envelope = Math.min(1, i / Math.max(1.0, attack * rate)) * (1 - part) * (1 - part);
            samples[first + i] += (float) (value * envelope * volume);
        }
    }
}
