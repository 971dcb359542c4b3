package proofplay.service.drafts;

import org.springframework.stereotype.Component;
import proofplay.service.accounts.PersonalData;
import proofplay.service.ids.AccountId;

/** An author's drafts. */
@Component
class PersonalDrafts implements PersonalData {
    private final DraftRepository drafts;

    PersonalDrafts(DraftRepository drafts) {
        this.drafts = drafts;
    }

    @Override
    public void export(Archive archive) {
        archive.addRows(
                "drafts",
                "select title, level, solution, changelog, updates, remix_of, saved_at from draft where account_id = :account");
    }

    @Override
    public void delete(AccountId account) {
        drafts.deleteAllBy(account);
    }
}
