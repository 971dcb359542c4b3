package proofplay.service.ids;

/** The number of a run. */
public record RunId(@Override Long value) implements TypedId {
    @Override
    public String toString() {
        return value.toString();
    }
}
