package proofplay.web;

import com.vaadin.flow.component.page.AppShellConfigurator;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Import;
import proofplay.api.RequestIds;
import proofplay.api.Supervision;
import proofplay.api.settings.ServerSettings;

/** Starts web-ui. It names itself as the app shell so that Vaadin adds no theme; {@code serving.Shell} writes each page's head. */
@Import(RequestIds.class)
@SpringBootApplication(proxyBeanMethods = false)
public class WebUi implements AppShellConfigurator {
    public static void main(String[] args) {
        Supervision.exitAtEndOfInput();
        SpringApplication service = new SpringApplication(WebUi.class);
        service.addInitializers(context ->
                ServerSettings.exitIfWrong(ServerSettings.Program.WEB_UI, context.getEnvironment()::getProperty));
        service.run(args);
    }
}
