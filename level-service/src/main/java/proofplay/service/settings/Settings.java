package proofplay.service.settings;

import java.util.List;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.site.Provider;
import proofplay.api.wire.site.SettingValues;
import proofplay.api.wire.site.SiteInfo;
import proofplay.service.games.InstalledGames;

/** Reads the settings afresh at each use, so that a change holds on every replica at once. */
@Service
@Transactional
public class Settings {
    private final SiteSettingsRepository stored;
    private final ApplicationEventPublisher events;
    private final InstalledGames games;

    Settings(SiteSettingsRepository stored, ApplicationEventPublisher events, InstalledGames games) {
        this.stored = stored;
        this.events = events;
        this.games = games;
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
        return stored.row().info(pages, providers, games);
    }

    public SettingValues values() {
        return stored.row().values(games);
    }

    public void change(SettingValues given) {
        SiteSettings row = stored.row();
        row.change(given, games);
        events.publishEvent(new Changed(row.withheldGames()));
    }
}
