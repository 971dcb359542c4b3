package proofplay.service.accounts;

import static proofplay.api.text.English.mark;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.StringUtils;
import proofplay.api.text.Language;
import proofplay.api.wire.account.RecoveryEmail;
import proofplay.rules.Fingerprint;
import proofplay.service.http.Input;
import proofplay.service.http.Refusal;
import proofplay.service.jobs.Job;
import proofplay.service.jobs.JobQueue;
import proofplay.service.jobs.Jobs;
import proofplay.service.jobs.TryLater;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimits;

/**
 * Mails recovery links. Usernames are public, but addresses are not: a request by address is only stored, and a job looks it up. So neither
 * the answer, nor its time, nor a failing mail server says whether an account has that address.
 */
@Service
class RecoveryEmails implements Job {
    private static final int MOST_ACCOUNTS = 50;

    private final Accounts accounts;
    private final AccountRepository stored;
    private final RecoveryRequestRepository requests;
    private final Codes codes;
    private final Mailer mailer;
    private final RateLimits limits;
    private final Jobs jobs;
    private final TransactionTemplate transaction;
    private final Clock clock;

    RecoveryEmails(
            Accounts accounts,
            AccountRepository stored,
            RecoveryRequestRepository requests,
            Codes codes,
            Mailer mailer,
            RateLimits limits,
            Jobs jobs,
            TransactionTemplate transaction,
            Clock clock) {
        this.accounts = accounts;
        this.stored = stored;
        this.requests = requests;
        this.codes = codes;
        this.mailer = mailer;
        this.limits = limits;
        this.jobs = jobs;
        this.transaction = transaction;
        this.clock = clock;
    }

    void ask(RecoveryEmail given, Language language) {
        if (StringUtils.hasText(given.email())) {
            askByAddress(Input.required(mark("email address"), given.email(), 254), language);
        } else if (Objects.toString(given.username(), "").contains("@")) {
            askByAddress(Input.required(mark("email address"), given.username(), 254), language);
        } else {
            mailByName(Input.required(mark("username"), given.username(), 32), language);
        }
    }

    @Override
    public String name() {
        return "mail-recovery-links";
    }

    @Override
    public JobQueue queue() {
        return JobQueue.WEBHOOKS;
    }

    @Override
    public void run(long id) {
        requests.findById(id).ifPresent(request -> {
            try {
                mailByAddress(request);
            } catch (Refusal notTaken) {
                Optional<Instant> next = request.nextTry(clock.instant());
                if (next.isPresent()) {
                    throw new TryLater(next.get());
                }
            }
            requests.delete(request);
        });
    }

    /** The allowance is the address's own. One shared with its account's would show, by running out, whose address it is. */
    private void askByAddress(String email, Language language) {
        mailer.requireConfigured();
        if (limits.tryTake(Limit.EMAILS, Fingerprint.sha256(email.toLowerCase(Locale.ROOT)))) {
            transaction.executeWithoutResult(status -> {
                RecoveryRequest request = requests.save(new RecoveryRequest(email, language, clock.instant()));
                // In an account's name, so that it does not queue behind a backlog of webhook messages.
                jobs.add(this, request.id(), accounts.system());
            });
        }
    }

    private void mailByAddress(RecoveryRequest request) {
        List<Account> holders =
                stored.findByEmail(request.email(), org.springframework.data.domain.Limit.of(MOST_ACCOUNTS));
        if (!holders.isEmpty()) {
            send(
                    Objects.requireNonNull(holders.getFirst().email()),
                    request.language(),
                    holders.stream()
                            .map(account -> link(
                                    mark(
                                            "Your username is {0}. If you have also forgotten its password, open this link:",
                                            account.username()),
                                    account))
                            .toList());
        }
    }

    /** Answers the same whether or not the account has an address. */
    private void mailByName(String username, Language language) {
        Account account = accounts.require(username);
        mailer.requireConfigured();
        limits.take(Limit.EMAILS, "recovery #" + account.id());
        String email = account.email();
        if (email != null) {
            send(
                    email,
                    language,
                    List.of(link(
                            mark("Open this link to choose a new password for {0}:", account.username()), account)));
        }
    }

    private Mailer.Link link(String text, Account account) {
        return new Mailer.Link(
                text, "/recover?username=" + account.username() + "&code=" + codes.addRecoveryLink(account.id()));
    }

    private void send(String to, Language language, List<Mailer.Link> links) {
        mailer.send(to, language, site -> mark("Recover your account on {0}", site), links);
    }
}
