package proofplay.service.settings;

import java.util.List;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.CrudRepository;

interface StoredPageRepository extends CrudRepository<StoredPage, String> {
    @Query("select name from StoredPage")
    List<String> names();
}
