package proofplay.player.backend;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.webaudio.AudioBuffer;
import org.teavm.jso.webaudio.AudioBufferSourceNode;
import org.teavm.jso.webaudio.AudioContext;
import org.teavm.jso.webaudio.GainNode;
import org.teavm.jso.webaudio.StereoPannerNode;
import proofplay.view.sound.Sound;
import proofplay.view.sound.Speaker;

/** Sound through Web Audio. A browser allows none until the player has pressed something. */
public final class WebSpeaker implements Speaker {
    private static final int RATE = 32_000;
    private static final float LOUDNESS = 0.7f;

    private final Map<Sound, AudioBuffer> buffers = new HashMap<>();
    private @Nullable AudioContext audio;

    /** To be called from a press. */
    public void wake() {
        if (audio == null) {
            audio = new AudioContext();
        }
        audio.resume();
    }

    public void close() {
        if (audio != null) {
            audio.close();
            audio = null;
        }
    }

    @Override
    public void play(Sound sound, float volume, float pan) {
        AudioContext context = audio;
        if (context == null || !context.getState().equals(AudioContext.STATE_RUNNING)) {
            return;
        }
        AudioBufferSourceNode source = context.createBufferSource();
        source.setBuffer(buffers.computeIfAbsent(sound, unheard -> render(context, unheard)));
        GainNode gain = context.createGain();
        gain.getGain().setValue(volume * LOUDNESS);
        StereoPannerNode panner = context.createStereoPanner();
        panner.getPan().setValue(pan);
        source.connect(gain);
        gain.connect(panner);
        panner.connect(context.getDestination());
        source.start();
    }

    private static AudioBuffer render(AudioContext context, Sound sound) {
        float[] samples = sound.samples(RATE);
        AudioBuffer buffer = context.createBuffer(1, samples.length, RATE);
        buffer.copyToChannel(samples, 0);
        return buffer;
    }
}
