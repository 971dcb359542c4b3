package proofplay.client.backend;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandle;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.SequencedMap;
import java.util.function.DoubleSupplier;
import proofplay.view.sound.Sound;
import proofplay.view.sound.Speaker;

/** Plays synthesised sounds through OpenAL, which stays silent on a machine with no sound card. */
public final class GdxSpeaker implements Speaker {
    private static final int RATE = 44_100;
    private static final int MAX_SOUNDS = 256;

    private final SequencedMap<Sound, com.badlogic.gdx.audio.Sound> loaded = new LinkedHashMap<>(16, 0.75f, true);
    private final DoubleSupplier master;

    public GdxSpeaker(DoubleSupplier master) {
        this.master = master;
    }

    @Override
    public void play(Sound sound, float volume, float pan) {
        // Loudness is heard as roughly the square root of amplitude.
        float gain = (float) Math.pow(master.getAsDouble(), 2) * volume;
        if (gain > 0) {
            loaded.computeIfAbsent(sound, GdxSpeaker::load).play(gain, 1, Math.clamp(pan, -1, 1));
        }
        if (loaded.size() > MAX_SOUNDS) {
            loaded.pollFirstEntry().getValue().dispose();
        }
    }

    /** libGDX takes sounds as files only, so this makes a WAV file in memory. */
    private static com.badlogic.gdx.audio.Sound load(Sound sound) {
        float[] samples = sound.samples(RATE);
        ByteBuffer wav = ByteBuffer.allocate(44 + 2 * samples.length).order(ByteOrder.LITTLE_ENDIAN);
        wav.put(ascii("RIFF")).putInt(wav.capacity() - 8).put(ascii("WAVEfmt ")).putInt(16);
        wav.putShort((short) 1)
                .putShort((short) 1)
                .putInt(RATE)
                .putInt(2 * RATE)
                .putShort((short) 2)
                .putShort((short) 16);
        wav.put(ascii("data")).putInt(2 * samples.length);
        for (float sample : samples) {
            wav.putShort((short) (sample * Short.MAX_VALUE));
        }
        byte[] bytes = wav.array();
        return Gdx.audio.newSound(new FileHandle("sound.wav") {
            @Override
            public InputStream read() {
                return new ByteArrayInputStream(bytes);
            }
        });
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
