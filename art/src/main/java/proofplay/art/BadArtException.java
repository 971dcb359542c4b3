package proofplay.art;

/** Art that cannot be used. The message is for its author. */
public final class BadArtException extends IllegalArgumentException {
    public BadArtException(String message) {
        super(message);
    }

    /** The same refusal, naming the file. */
    public BadArtException in(String file) {
        return new BadArtException(file + ": " + getMessage());
    }
}
