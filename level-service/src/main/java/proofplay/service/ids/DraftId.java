package proofplay.service.ids;

/** The number of a draft. */
public record DraftId(@Override Long value) implements TypedId {
    @Override
    public String toString() {
        return value.toString();
    }
}
