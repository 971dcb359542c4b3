package proofplay.service.accounts;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.service.ids.AccountId;

/** Makes and uses up one-time codes. */
@Service
@Transactional
class Codes {
    private static final int IN_A_SET = 8;

    private final OneTimeCodeRepository stored;
    private final Clock clock;

    Codes(OneTimeCodeRepository stored, Clock clock) {
        this.stored = stored;
        this.clock = clock;
    }

    /** Makes the code of a recovery link. Anyone can ask for one, so it ends no earlier link: setting a password ends them all. */
    String addRecoveryLink(AccountId account) {
        String code = Secrets.typeable(3);
        stored.save(new OneTimeCode(account, OneTimeCode.Purpose.RECOVERY_LINK, code, "", clock.instant()));
        return code;
    }

    /** Without using it up. */
    boolean exists(@Nullable String typed, Predicate<OneTimeCode> fits) {
        return stored.findById(Secrets.hashOfTyped(typed)).filter(fits).isPresent();
    }

    /** Makes a set of recovery codes in place of the old, or one code for a link. */
    List<String> replace(AccountId account, OneTimeCode.Purpose purpose, String payload) {
        List<String> made = Stream.generate(() -> Secrets.typeable(3))
                .limit(purpose.isForALink() ? 1 : IN_A_SET)
                .toList();
        delete(account, purpose);
        made.forEach(code -> stored.save(new OneTimeCode(account, purpose, code, payload, clock.instant())));
        return made;
    }

    Optional<OneTimeCode> use(@Nullable String typed, Predicate<OneTimeCode> fits) {
        Optional<OneTimeCode> code =
                stored.findLockedByHash(Secrets.hashOfTyped(typed)).filter(fits);
        code.ifPresent(stored::delete);
        return code;
    }

    long count(AccountId account, OneTimeCode.Purpose purpose) {
        return stored.countByAccountIdAndPurpose(account, purpose);
    }

    void delete(AccountId account, OneTimeCode.Purpose... purposes) {
        stored.deleteFor(account, List.of(purposes));
    }

    void deleteLinks(AccountId account) {
        delete(account, OneTimeCode.Purpose.RECOVERY_LINK, OneTimeCode.Purpose.NEW_EMAIL);
    }

    void deleteExpired(Instant now) {
        stored.deleteExpired(now);
    }
}
