package proofplay.service;

import java.time.Clock;
import java.time.Duration;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.security.crypto.argon2.Argon2PasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import proofplay.api.RequestIds;
import proofplay.api.Supervision;
import proofplay.api.settings.ServerSettings;

/** Starts level-service. */
@SpringBootApplication(proxyBeanMethods = false)
@EnableScheduling
@Import(RequestIds.class)
public class LevelService {
    public static void main(String[] args) {
        Supervision.exitAtEndOfInput();
        // Enough kept connections to the verifier for every worker.
        System.setProperty("http.maxConnections", "16");
        SpringApplication service = new SpringApplication(LevelService.class);
        service.addInitializers(context -> ServerSettings.exitIfWrong(
                ServerSettings.Program.LEVEL_SERVICE, context.getEnvironment()::getProperty));
        service.run(args);
    }

    @Bean
    PasswordEncoder passwordEncoder() {
        return Argon2PasswordEncoder.defaultsForSpringSecurity_v5_8();
    }

    @Bean
    Clock clock() {
        // PostgreSQL keeps microseconds, so a time reads the same before and after it is stored.
        return Clock.tick(Clock.systemUTC(), Duration.ofNanos(1000));
    }
}
