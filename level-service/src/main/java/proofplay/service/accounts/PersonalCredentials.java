package proofplay.service.accounts;

import java.util.List;
import org.springframework.stereotype.Component;
import proofplay.service.ids.AccountId;

/** The account's own row, and its tokens and codes. The row itself is erased last, by {@link AccountDeletion}. */
@Component
class PersonalCredentials implements PersonalData {
    private final SignIns signIns;
    private final OneTimeCodeRepository codes;

    PersonalCredentials(SignIns signIns, OneTimeCodeRepository codes) {
        this.signIns = signIns;
        this.codes = codes;
    }

    @Override
    public void export(Archive archive) {
        archive.addRows(
                "account",
                "select username, email, bio, role, created_at, suspended_until, banned from account where id = :account");
        archive.addRows("tokens", "select label, created_at, used_at from token where account_id = :account");
    }

    @Override
    public void delete(AccountId account) {
        signIns.endAll(account, null);
        codes.deleteFor(account, List.of(OneTimeCode.Purpose.RECOVERY_CODE));
    }
}
