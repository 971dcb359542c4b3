package proofplay.web;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Inline;
import com.vaadin.flow.server.AppShellSettings;
import com.vaadin.flow.server.VaadinServiceInitListener;
import java.util.Locale;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import proofplay.api.RequestIds;

/** Starts web-ui. */
@Import(RequestIds.class)
@SpringBootApplication(proxyBeanMethods = false)
@StyleSheet("styles/theme.css")
@StyleSheet("styles/layout.css")
@StyleSheet("styles/levels.css")
@StyleSheet("styles/editor.css")
@StyleSheet("styles/play.css")
public class WebUi implements AppShellConfigurator {
    public static void main(String[] args) {
        SpringApplication.run(WebUi.class, args);
    }

    /** The site is in English, whatever the browser or the server prefers. */
    @Bean
    static VaadinServiceInitListener english() {
        return service -> {
            service.addIndexHtmlRequestListener(
                    response -> response.getDocument().getElementsByTag("html").attr("lang", "en"));
            service.getSource().addUIInitListener(created -> created.getUI().setLocale(Locale.ENGLISH));
        };
    }

    @Override
    public void configurePage(AppShellSettings settings) {
        settings.setPageTitle("Proofplay");
        settings.addFavIcon("icon", "images/mark.svg", "any");
        settings.addLink(
                "api/v1/feed.atom", Map.of("rel", "alternate", "type", "application/atom+xml", "title", "New levels"));
        settings.addLink("stylesheet", "player/player.css");
        settings.addLink("manifest", "player/app.webmanifest");
        settings.addLink("apple-touch-icon", "player/icon-192.png");
        settings.addInlineWithContents("<script defer src=\"/player/element.js\"></script>", Inline.Wrapping.NONE);
        // Inline, so that a chosen theme holds from the first paint.
        settings.addInlineFromFile(Inline.Position.PREPEND, "theme.js", Inline.Wrapping.JAVASCRIPT);
        // Inline, so that it hears each event before Vaadin's own router does.
        settings.addInlineFromFile("navigation.js", Inline.Wrapping.JAVASCRIPT);
    }
}
