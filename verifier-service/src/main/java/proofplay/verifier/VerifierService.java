package proofplay.verifier;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Import;
import proofplay.api.RequestIds;
import proofplay.api.Supervision;
import proofplay.api.settings.ServerSettings;

/** Starts verifier-service. */
@Import(RequestIds.class)
@SpringBootApplication(proxyBeanMethods = false)
public class VerifierService {
    public static void main(String[] args) {
        Supervision.exitAtEndOfInput();
        SpringApplication service = new SpringApplication(VerifierService.class);
        service.addInitializers(context ->
                ServerSettings.exitIfWrong(ServerSettings.Program.VERIFIER, context.getEnvironment()::getProperty));
        service.run(args);
    }
}
