package proofplay.service.accounts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.api.files.AtomicFiles;
import proofplay.api.wire.Role;

/** Makes the account {@code admin} on a site that has no admin, before any request is served. */
@Component
class FirstAdmin implements SmartInitializingSingleton {
    private final Registration registration;
    private final Passwords passwords;
    private final AccountRepository accounts;
    private final TransactionTemplate transaction;

    private final String handOver;

    /** {@code handOver} is a file for a generated password, which the launcher shows and deletes. Without one it is printed. */
    FirstAdmin(
            Registration registration,
            Passwords passwords,
            AccountRepository accounts,
            TransactionTemplate transaction,
            @Value("${proofplay.admin.handover:}") String handOver) {
        this.registration = registration;
        this.passwords = passwords;
        this.accounts = accounts;
        this.transaction = transaction;
        this.handOver = handOver;
    }

    @Override
    public void afterSingletonsInstantiated() {
        transaction.executeWithoutResult(status -> {
            if (accounts.existsByRole(Role.ADMIN)) {
                return;
            }
            String given = FirstPassword.configured();
            String password = given.isEmpty() ? FirstPassword.generate() : given;
            if (registration.addFirstAdmin(passwords.hash(password)) && given.isEmpty()) {
                show("The account admin has the password " + password
                        + " (shown only this once). The site asks for a new one at the first sign-in.");
            }
        });
    }

    private void show(String message) {
        if (handOver.isEmpty()) {
            System.err.println(message);
            return;
        }
        try {
            AtomicFiles.write(Path.of(handOver), message);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
