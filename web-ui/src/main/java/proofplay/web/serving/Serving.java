package proofplay.web.serving;

import static proofplay.view.Texts.tr;

import com.vaadin.flow.server.CustomizedSystemMessages;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.spring.SpringBootAutoConfiguration;
import com.vaadin.flow.spring.SpringServlet;
import com.vaadin.flow.spring.VaadinConfigurationProperties;
import jakarta.servlet.MultipartConfigElement;
import java.util.Locale;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import proofplay.web.edge.Languages;
import proofplay.web.edge.Visitor;

/** Puts {@link SiteServlet} in the place of Vaadin's own, and gives Vaadin's messages the site's language. */
@Configuration(proxyBeanMethods = false)
class Serving {
    @Bean
    ServletRegistrationBean<SpringServlet> siteServlet(
            ApplicationContext context,
            ObjectProvider<MultipartConfigElement> multipart,
            VaadinConfigurationProperties properties,
            Visitor visitor,
            PagePrinter printer,
            OpenTabs tabs) {
        return SpringBootAutoConfiguration.configureServletRegistrationBean(
                multipart, properties, new SiteServlet(context, visitor, printer, tabs));
    }

    @Bean
    VaadinServiceInitListener messages() {
        return started -> {
            started.getSource().setSystemMessagesProvider(asked -> {
                CustomizedSystemMessages messages = new CustomizedSystemMessages();
                // Vaadin would reload the page at once. handover.js does that itself, and keeps what was under way.
                messages.setSessionExpiredURL("javascript:void 0");
                messages.setInternalErrorCaption(tr("That did not work"));
                messages.setInternalErrorMessage(tr("The site failed; its log has the cause."));
                return messages;
            });
            started.getSource().addUIInitListener(created -> {
                created.getUI().setLocale(Locale.of(Languages.current().code()));
                created.getUI()
                        .getReconnectDialogConfiguration()
                        .setDialogText(tr("The connection is lost. Trying again…"));
                created.getUI().getReconnectDialogConfiguration().setDialogTextGaveUp(tr("The connection is lost."));
            });
        };
    }
}
