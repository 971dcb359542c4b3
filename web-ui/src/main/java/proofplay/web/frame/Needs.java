package proofplay.web.frame;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** States who may open a page. A page that states nothing opens for nobody. level-service has its own rule for all that a page reads or does. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
public @interface Needs {
    /** The rules. */
    enum Who {
        ANYONE,
        SIGNED_IN,
        MODERATOR,
        ADMIN
    }

    Who value();
}
