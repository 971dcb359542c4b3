package proofplay.web;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.RouterLayout;

/** The bar above every page. */
public class Frame extends Div implements RouterLayout, BeforeEnterObserver, AfterNavigationObserver {
    private final Visitor visitor;
    private final Div bar = Parts.box("row bar");

    Frame(Visitor visitor) {
        this.visitor = visitor;
        setClassName("site");
        add(bar);
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        event.getUI().setPollInterval(-1);
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        Anchor brand = new Anchor("/", "Proofplay");
        brand.setClassName("brand");
        Anchor api = new Anchor("/api/docs", "API");
        api.setRouterIgnore(true);
        bar.removeAll();
        bar.add(brand, new Anchor("/", "Levels"), new Anchor("/publish", "Publish"), api);
        String back = "?next=" + AccountPage.returnable(event.getLocation().getPath());
        visitor.name()
                .ifPresentOrElse(
                        name -> bar.add(Parts.text("badge", name), Parts.button("Sign out", () -> {
                            UI.getCurrent().getPage().setLocation("/");
                            visitor.signOut();
                        })),
                        () -> bar.add(
                                new Anchor("/sign-in" + back, "Sign in"), new Anchor("/register" + back, "Register")));
    }
}
