package proofplay.verifier;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Starts verifier-service. */
@SpringBootApplication(proxyBeanMethods = false)
public class VerifierService {
    public static void main(String[] args) {
        SpringApplication.run(VerifierService.class, args);
    }
}
