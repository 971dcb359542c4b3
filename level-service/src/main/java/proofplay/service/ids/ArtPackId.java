package proofplay.service.ids;

/** The number of an art pack. */
public record ArtPackId(@Override Long value) implements TypedId {
    @Override
    public String toString() {
        return value.toString();
    }
}
