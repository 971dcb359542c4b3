package proofplay.view.sound;

/** Plays sounds, at the volume that the player has set. */
public interface Speaker {
    Speaker SILENT = (sound, volume, pan) -> {};

    /** {@code volume} is from 0 to 1, and {@code pan} from -1 at the left to 1 at the right. */
    void play(Sound sound, float volume, float pan);

    default void play(Sound sound) {
        play(sound, 1, 0);
    }
}
