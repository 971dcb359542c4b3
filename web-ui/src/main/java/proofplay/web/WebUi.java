package proofplay.web;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.page.AppShellConfigurator;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import proofplay.api.client.ProofplayClient;

/** Starts web-ui. */
@SpringBootApplication(proxyBeanMethods = false)
@StyleSheet("styles.css")
public class WebUi implements AppShellConfigurator {
    public static void main(String[] args) {
        SpringApplication.run(WebUi.class, args);
    }

    @Bean
    ProofplayClient levelService(@Value("${proofplay.level.service.url}") String url) {
        return ProofplayClient.of(url);
    }
}
