package proofplay.service.ids;

/** A level's exact playable content, whichever versions hold it. It has the number of the first of them. */
public record BoardId(@Override Long value) implements TypedId {
    @Override
    public String toString() {
        return value.toString();
    }
}
