package dev.nuthatch.registry.build;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** The table of dead letters. */
@ApplicationScoped
public class DeadLetters implements PanacheRepository<DeadLetterRow> {

    /** Newest first. */
    public List<DeadLetterRow> before(long id, int most) {
        return find("id < ?1 order by id desc", id).range(0, most - 1).list();
    }
}
