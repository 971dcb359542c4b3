package proofplay.verifier;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Import;
import proofplay.api.RequestIds;
import proofplay.api.Supervision;

/** Starts verifier-service. */
@Import(RequestIds.class)
@SpringBootApplication(proxyBeanMethods = false)
public class VerifierService {
    public static void main(String[] args) {
        Supervision.exitAtEndOfInput();
        SpringApplication.run(VerifierService.class, args);
    }
}
