package proofplay.service.ids;

import java.util.List;

/** The number of an account. */
public record AccountId(@Override Long value) implements TypedId {
    /** Stands for a visitor in a query: no account has it. */
    public static final AccountId NOBODY = new AccountId(0L);

    /** As the value of a {@code bigint[]} parameter. */
    public static Long[] array(List<AccountId> ids) {
        return ids.stream().map(AccountId::value).toArray(Long[]::new);
    }

    @Override
    public String toString() {
        return value.toString();
    }
}
