package proofplay.service.collections;

import org.springframework.stereotype.Component;
import proofplay.service.accounts.PersonalData;
import proofplay.service.ids.AccountId;

/** An account's collections. */
@Component
class PersonalCollections implements PersonalData {
    private final CollectionRepository collections;

    PersonalCollections(CollectionRepository collections) {
        this.collections = collections;
    }

    @Override
    public void export(Archive archive) {
        archive.addRows("collections", """
            select id, title, description, shared, array(select level_id from collection_item where collection_id = c.id order by position) as levels
            from collection c where owner_id = :account""");
    }

    @Override
    public void delete(AccountId account) {
        collections.deleteAllOf(account);
    }
}
