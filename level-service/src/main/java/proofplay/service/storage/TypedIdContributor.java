package proofplay.service.storage;

import org.hibernate.boot.model.TypeContributions;
import org.hibernate.boot.model.TypeContributor;
import org.hibernate.service.ServiceRegistry;
import proofplay.service.ids.TypedId;

/** Registers every kind of id with Hibernate, which finds this class through {@code META-INF/services}. */
public final class TypedIdContributor implements TypeContributor {
    @Override
    public void contribute(TypeContributions types, ServiceRegistry services) {
        for (Class<?> type : TypedId.class.getPermittedSubclasses()) {
            types.contributeType(new TypedIdType<>(type.asSubclass(TypedId.class)));
        }
    }
}
