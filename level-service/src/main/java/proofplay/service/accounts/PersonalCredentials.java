package proofplay.service.accounts;

import org.springframework.stereotype.Component;
import proofplay.service.ids.AccountId;

/** The account's own row, and its tokens, codes and identities. The row itself is erased last, by {@link AccountDeletion}. */
@Component
class PersonalCredentials implements PersonalData {
    private final Tokens tokens;
    private final Codes codes;
    private final SecondFactors secondFactors;
    private final OutsideIdentities identities;

    PersonalCredentials(Tokens tokens, Codes codes, SecondFactors secondFactors, OutsideIdentities identities) {
        this.tokens = tokens;
        this.codes = codes;
        this.secondFactors = secondFactors;
        this.identities = identities;
    }

    @Override
    public void export(Archive archive) {
        archive.addRows("account", """
                select username, email, bio, role, created_at, suspended_until, banned,
                       exists (select from second_factor where account_id = :account and in_use) as second_factor
                from account where id = :account""");
        archive.addRows("tokens", "select label, scopes, created_at, used_at from token where account_id = :account");
        archive.addRows(
                "identities",
                "select provider_id, subject, label, created_at from outside_identity where account_id = :account");
    }

    @Override
    public void delete(AccountId account) {
        tokens.endAll(account, null);
        codes.delete(account, OneTimeCode.Purpose.RECOVERY_CODE);
        secondFactors.forget(account);
        identities.deleteOf(account);
    }
}
