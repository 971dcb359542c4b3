package proofplay.service.accounts;

import java.util.List;
import proofplay.service.ids.AccountId;

/**
 * Told within the transaction that turns a provider off.
 *
 * @param dependants the members who have no other way to sign in
 */
public record ProviderDisabled(String name, List<AccountId> dependants) {}
