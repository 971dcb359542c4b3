package proofplay.service.settings;

import java.util.List;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.event.TransactionalEventListener;

/** Which games the site offers. Every list asks, so the answer is kept, and another replica's change shows within two seconds. */
@Component
public class OfferedGames {
    private final SiteSettingsRepository stored;
    private volatile List<String> withheld;

    OfferedGames(SiteSettingsRepository stored) {
        this.stored = stored;
        withheld = stored.row().withheldGames();
    }

    /** The ids of those that it does not. */
    public List<String> withheld() {
        return withheld;
    }

    public boolean offers(String game) {
        return !withheld.contains(game);
    }

    @TransactionalEventListener
    synchronized void changed(Settings.Changed event) {
        withheld = event.withheldGames();
    }

    @Scheduled(fixedDelay = 2000)
    synchronized void refresh() {
        try {
            withheld = stored.row().withheldGames();
        } catch (DataAccessException | TransactionException e) {
            LoggerFactory.getLogger(OfferedGames.class).debug("The games stay as they were", e);
        }
    }
}
