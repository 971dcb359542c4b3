package proofplay.web.frame;

import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.Route;

/** A page whose author forgot to say who may open it. */
@Route(value = "no-rule", layout = Frame.class)
public class PageWithNoRule extends H1 {
    public PageWithNoRule() {
        super("No rule");
    }
}
