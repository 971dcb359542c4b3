package proofplay.service.collections;

import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import proofplay.api.wire.community.LevelCollection;
import proofplay.service.accounts.Accounts;
import proofplay.service.ids.AccountId;
import proofplay.service.publishing.StartersUploaded;

/** Keeps each game's starter levels in a built-in collection of the system account. */
@Component
class Campaigns {
    private final CollectionRepository collections;
    private final CollectionEditing editing;
    private final Accounts accounts;

    Campaigns(CollectionRepository collections, CollectionEditing editing, Accounts accounts) {
        this.collections = collections;
        this.editing = editing;
        this.accounts = accounts;
    }

    @EventListener
    void uploaded(StartersUploaded event) {
        String name = LevelCollection.campaignOf(event.game().id());
        AccountId system = accounts.system();
        collections
                .findBuiltIn(system, name)
                .orElseGet(() -> editing.store(
                        system, name, new LevelCollection.Edit(event.game().name() + " campaign", "", true)))
                .arrange(event.levels());
    }
}
