package proofplay.service.ids;

/** The number of a notification. */
public record NotificationId(@Override Long value) implements TypedId {
    @Override
    public String toString() {
        return value.toString();
    }
}
