package proofplay.service.ids;

/** The number of an audit entry. */
public record AuditEntryId(@Override Long value) implements TypedId {
    @Override
    public String toString() {
        return value.toString();
    }
}
