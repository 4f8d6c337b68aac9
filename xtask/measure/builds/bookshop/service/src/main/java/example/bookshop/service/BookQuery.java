package example.bookshop.service;

import example.bookshop.domain.Book;
import example.bookshop.domain.Genre;
import example.bookshop.domain.Money;
import jakarta.persistence.criteria.Predicate;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lombok.Builder;
import lombok.Singular;
import lombok.Value;
import lombok.With;
import org.springframework.data.jpa.domain.Specification;

@Value
@With
@Builder(toBuilder = true)
public class BookQuery {
    String title;
    @Singular Set<Genre> genres;
    Money maxPrice;
    int page;
    @Builder.Default int size = 20;

    Specification<Book> toSpecification() {
        return (root, query, criteria) -> {
            List<Predicate> all = new ArrayList<>();
            if (title != null) {
                all.add(criteria.like(criteria.lower(root.get("title")), "%" + title.toLowerCase() + "%"));
            }
            if (!genres.isEmpty()) {
                all.add(root.get("genre").in(genres));
            }
            if (maxPrice != null) {
                all.add(criteria.le(root.get("price").<BigDecimal>get("amount"), maxPrice.getAmount()));
            }
            return criteria.and(all.toArray(Predicate[]::new));
        };
    }
}
