package proofplay.service.access;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import proofplay.api.wire.account.Scope;

/** The authority that a route asks for. A route without this annotation is denied to everyone. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface Allow {
    Authority value();

    /** A token with scopes needs one of these. With none, the route is closed to such tokens, unless it is open to anyone. */
    Scope[] scopes() default {};
}
