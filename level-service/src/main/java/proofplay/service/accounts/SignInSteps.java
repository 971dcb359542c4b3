package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.GONE;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;

import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.api.text.Usernames;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.account.SignInStep;
import proofplay.api.wire.account.SignInStep.Next;
import proofplay.rules.Fingerprint;
import proofplay.service.access.Caller;
import proofplay.service.http.Addresses;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ratelimits.ClientAddress;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimits;

/** A sign-in of several steps: a password or a provider first, and then a second factor, a new password or a new account's name. No provider is called within a transaction. */
@Service
class SignInSteps {
    private final PendingSignInRepository pending;
    private final Accounts accounts;
    private final SignIns signIns;
    private final Passwords passwords;
    private final Providers providers;
    private final ProviderClient client;
    private final OutsideIdentities identities;
    private final SecondFactors secondFactors;
    private final Invitations invitations;
    private final Registration registration;
    private final Tokens tokens;
    private final RateLimits limits;
    private final ClientAddress origin;
    private final TransactionTemplate transaction;
    private final Clock clock;

    SignInSteps(
            PendingSignInRepository pending,
            Accounts accounts,
            SignIns signIns,
            Passwords passwords,
            Providers providers,
            ProviderClient client,
            OutsideIdentities identities,
            SecondFactors secondFactors,
            Invitations invitations,
            Registration registration,
            Tokens tokens,
            RateLimits limits,
            ClientAddress origin,
            TransactionTemplate transaction,
            Clock clock) {
        this.pending = pending;
        this.accounts = accounts;
        this.signIns = signIns;
        this.passwords = passwords;
        this.providers = providers;
        this.client = client;
        this.identities = identities;
        this.secondFactors = secondFactors;
        this.invitations = invitations;
        this.registration = registration;
        this.tokens = tokens;
        this.limits = limits;
        this.origin = origin;
        this.transaction = transaction;
        this.clock = clock;
    }

    SignInStep byPassword(Credentials given, String label) {
        Account account = signIns.identify(given);
        return afterFirstFactor(account, null, FirstPassword.isGenerated(account, given.password()), label);
    }

    /** A {@code linking} member's account is linked on return. Anyone else is signed in, and a {@code known} caller thereby confirms who they are. */
    SignInStep depart(SignInStep.Departure given, @Nullable AccountId linking, boolean known) {
        StoredProvider provider = providers.requireEnabled(given.provider());
        String returnTo = Addresses.require(given.returnTo()).toString();
        String ticket = Secrets.opaque();
        String address = client.address(provider, ticket, returnTo, known);
        pending.save(PendingSignIn.atProvider(ticket, provider.getId(), returnTo, linking, clock.instant()));
        return new SignInStep(Next.VISIT_PROVIDER, ticket, address, null, null, List.of());
    }

    SignInStep returned(SignInStep.Return given, @Nullable Caller caller, String label) {
        PendingSignIn visit = require(given.ticket(), Set.of(Next.VISIT_PROVIDER));
        take(visit);
        StoredProvider provider = providers.requireEnabled(visit.provider().orElseThrow());
        if (visit.account()
                .filter(linking -> !linking.equals(Caller.idOf(caller)))
                .isPresent()) {
            throw new Refusal(FORBIDDEN, "Only the member who began linking can finish it.");
        }
        if (given.code() == null || given.code().isBlank()) {
            throw new Refusal(FORBIDDEN, "{0} did not sign you in.", provider.name());
        }
        ProviderClient.Person person = client.identify(
                provider, given.ticket(), visit.returnTo(), Objects.toString(given.state(), ""), given.code());
        if (visit.account().isPresent()) {
            identities.link(visit.account().get(), provider.getId(), person);
            return new SignInStep(Next.LINKED, null, null, null, null, List.of());
        }
        Optional<AccountId> holder = identities.holder(provider.getId(), person);
        if (caller != null && !holder.equals(Optional.of(caller.id()))) {
            throw new Refusal(
                    FORBIDDEN,
                    "That identity is not linked to {0}. To use another account, sign out first.",
                    caller.username());
        }
        return holder.map(id -> afterFirstFactor(accounts.byId(id), provider.getId(), false, label))
                .orElseGet(() -> askForName(provider, person));
    }

    /** The ticket outlasts an answer that is refused. */
    SignInStep answer(SignInStep.Answer given, String label) {
        PendingSignIn asked = require(given.ticket(), Set.of(Next.ENTER_CODE, Next.CHOOSE_NAME, Next.CHOOSE_PASSWORD));
        asked.provider().ifPresent(providers::requireEnabled);
        return switch (asked.stage()) {
            case ENTER_CODE -> takeCode(asked, given, label);
            case CHOOSE_PASSWORD -> takePassword(asked, given, label);
            default -> takeName(asked, given, label);
        };
    }

    private SignInStep takeCode(PendingSignIn asked, SignInStep.Answer given, String label) {
        AccountId account = asked.account().orElseThrow();
        secondFactors.check(account, given.code(), FORBIDDEN);
        return transaction.execute(status -> {
            take(asked);
            return afterAllFactors(
                    accounts.byId(account), asked.provider().isPresent(), asked.mustChangePassword(), label);
        });
    }

    private SignInStep takePassword(PendingSignIn asked, SignInStep.Answer given, String label) {
        Account account = accounts.byId(asked.account().orElseThrow());
        if (FirstPassword.isGenerated(account, given.newPassword())) {
            throw new Refusal(
                    UNPROCESSABLE_CONTENT, "Choose a password of your own, in place of the one that was printed.");
        }
        String hash = passwords.hash(given.newPassword());
        return transaction.execute(status -> {
            take(asked);
            signIns.replacePassword(account.id(), hash, null);
            return afterAllFactors(account, false, false, label);
        });
    }

    private SignInStep takeName(PendingSignIn asked, SignInStep.Answer given, String label) {
        limits.take(Limit.REGISTRATIONS, origin.get());
        return transaction.execute(status -> {
            take(asked);
            Registration.Made made = registration.add(given.username(), Account.NO_PASSWORD, given.invitation());
            identities.link(made.account().id(), asked.provider().orElseThrow(), asked.person());
            return SignInStep.signedIn(tokens.issue(made.account(), Grant.whole(label), true), made.recoveryCodes());
        });
    }

    private SignInStep afterFirstFactor(
            Account account, @Nullable String provider, boolean mustChangePassword, String label) {
        if (!secondFactors.isInUse(account.id())) {
            return afterAllFactors(account, provider != null, mustChangePassword, label);
        }
        String ticket = Secrets.opaque();
        pending.save(PendingSignIn.awaitingCode(ticket, account.id(), provider, mustChangePassword, clock.instant()));
        return new SignInStep(Next.ENTER_CODE, ticket, null, null, null, List.of());
    }

    private SignInStep afterAllFactors(
            Account account, boolean throughProvider, boolean mustChangePassword, String label) {
        if (!mustChangePassword) {
            return SignInStep.signedIn(tokens.issue(account, Grant.whole(label), throughProvider), List.of());
        }
        String ticket = Secrets.opaque();
        pending.save(PendingSignIn.awaitingPassword(ticket, account.id(), clock.instant()));
        return new SignInStep(Next.CHOOSE_PASSWORD, ticket, null, null, null, List.of());
    }

    private SignInStep askForName(StoredProvider provider, ProviderClient.Person person) {
        invitations.requireNotClosed();
        String ticket = Secrets.opaque();
        pending.save(PendingSignIn.awaitingName(ticket, provider.getId(), person, clock.instant()));
        String name = person.name().replaceFirst("@.*", "").replaceAll("[ .]", "_");
        return new SignInStep(
                Next.CHOOSE_NAME, ticket, null, Usernames.isWellFormed(name) ? name : "", null, List.of());
    }

    private PendingSignIn require(@Nullable String ticket, Set<Next> stages) {
        return pending.findById(Fingerprint.sha256(Objects.toString(ticket, "")))
                .filter(found -> found.isLive(clock.instant()) && stages.contains(found.stage()))
                .orElseThrow(SignInSteps::over);
    }

    private void take(PendingSignIn used) {
        if (pending.take(used.getId()) == 0) {
            throw over();
        }
    }

    private static Refusal over() {
        return new Refusal(GONE, "This sign-in has expired, or began in another browser. Start again.");
    }
}
