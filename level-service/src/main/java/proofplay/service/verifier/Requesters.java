package proofplay.service.verifier;

import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestContextHolder;
import proofplay.api.verifier.Requester;
import proofplay.service.access.Caller;
import proofplay.service.ids.AccountId;
import proofplay.service.ratelimits.ClientAddress;

/** Knows whom the current thread works for: the account of its job, or else the member or visitor of its request. */
@Component
public class Requesters {
    private static final ThreadLocal<Requester> JOB = new ThreadLocal<>();

    private final ClientAddress address;

    Requesters(ClientAddress address) {
        this.address = address;
    }

    /** Whatever the job asks of the verifier counts against this account's share. */
    public static void runJob(AccountId account, Requester.Kind kind, Runnable job) {
        JOB.set(of(account, kind));
        try {
            job.run();
        } finally {
            JOB.remove();
        }
    }

    Requester current() {
        Requester job = JOB.get();
        if (job != null) {
            return job;
        }
        if (RequestContextHolder.getRequestAttributes() == null) {
            return new Requester("site", Requester.Kind.JOB);
        }
        Authentication known = SecurityContextHolder.getContext().getAuthentication();
        return known != null && known.getPrincipal() instanceof Caller member
                ? of(member.id(), Requester.Kind.INTERACTIVE)
                : new Requester("address " + address.get(), Requester.Kind.INTERACTIVE);
    }

    private static Requester of(AccountId account, Requester.Kind kind) {
        return new Requester("account " + account, kind);
    }
}
