package proofplay.service.settings;

import java.util.List;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.site.Provider;
import proofplay.api.wire.site.SettingValues;
import proofplay.api.wire.site.SiteInfo;

/** Reads the settings afresh at each use, so that a change holds on every replica at once. */
@Service
@Transactional
public class Settings {
    private final SiteSettingsRepository stored;
    private final ApplicationEventPublisher events;

    Settings(SiteSettingsRepository stored, ApplicationEventPublisher events) {
        this.stored = stored;
        this.events = events;
    }

    /** Told within the transaction that changes them. */
    record Changed(List<String> withheldGames) {}

    public boolean holdsNewMembers() {
        return stored.row().holdsNewMembers();
    }

    /** Without the pages and the providers. */
    public SiteInfo current() {
        return info(List.of(), List.of());
    }

    public SiteInfo info(List<String> pages, List<Provider.Offer> providers) {
        return stored.row().info(pages, providers);
    }

    public SettingValues values() {
        return stored.row().values();
    }

    public void change(SettingValues given) {
        SiteSettings row = stored.row();
        row.change(given);
        events.publishEvent(new Changed(row.withheldGames()));
    }
}
