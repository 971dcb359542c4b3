package proofplay.service.people;

import static org.springframework.http.HttpStatus.BAD_REQUEST;
import static proofplay.api.text.English.mark;

import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import proofplay.api.wire.AccountInfo;
import proofplay.api.wire.Page;
import proofplay.api.wire.community.Dashboard;
import proofplay.api.wire.community.HeldRecord;
import proofplay.api.wire.community.Profile;
import proofplay.service.access.Caller;
import proofplay.service.accounts.Accounts;
import proofplay.service.http.Paging;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.notifications.Notifications;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.publishing.LevelView;

/** What an account is shown of itself, and what everyone can see of it. */
@Service
class Profiles {
    private static final int MOST_DAYS = 366;

    private final LargeSums<AccountId, ProfileQueries.Counts> counts = new LargeSums<>(ProfileQueries.Counts::rows);
    private final LargeSums<Period, ProfileQueries.Days> periods = new LargeSums<>(ProfileQueries.Days::rows);

    private final ProfileQueries queries;
    private final Accounts accounts;
    private final LevelFinder levels;
    private final Notifications notifications;

    Profiles(ProfileQueries queries, Accounts accounts, LevelFinder levels, Notifications notifications) {
        this.queries = queries;
        this.accounts = accounts;
        this.levels = levels;
        this.notifications = notifications;
    }

    AccountInfo own(Caller caller) {
        return new AccountInfo(
                caller.username(),
                caller.createdAt(),
                caller.role(),
                caller.restriction(),
                notifications.countUnread(caller.id()));
    }

    Profile profile(String username, @Nullable Caller caller) {
        AccountId account = accounts.require(username).id();
        return queries.profile(account, counts.get(account, () -> queries.counts(account)), Caller.idOf(caller));
    }

    Page<HeldRecord> records(String username, Paging paging) {
        return paging.page(
                queries.records(accounts.require(username).id(), paging.before(), paging.after(1, 0), paging.rows()),
                ProfileQueries.RecordRow::held,
                last -> last.run() + "." + last.tie());
    }

    /** {@code level} is one of the author's, or blank for all of them. */
    Dashboard dashboard(Caller author, String level, int days) {
        if (days < 1 || days > MOST_DAYS) {
            throw new Refusal(BAD_REQUEST, "The days must be from 1 to {0}.", MOST_DAYS);
        }
        if (level.isBlank()) {
            return dashboard(new Period(author.id(), null, days));
        }
        LevelView one = levels.level(level, author);
        one.requireAuthor(author, mark("see the daily figures of"));
        return dashboard(new Period(author.id(), one.id(), days));
    }

    private Dashboard dashboard(Period period) {
        return new Dashboard(periods.get(period, () -> queries.days(period.author(), period.level(), period.days()))
                .days());
    }

    private record Period(AccountId author, @Nullable LevelId level, int days) {}
}
