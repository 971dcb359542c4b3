package proofplay.service.ids;

/** The number of a case. */
public record CaseId(@Override Long value) implements TypedId {
    @Override
    public String toString() {
        return value.toString();
    }
}
