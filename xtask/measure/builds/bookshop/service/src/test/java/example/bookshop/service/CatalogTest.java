package example.bookshop.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.list;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import example.bookshop.domain.Book;
import example.bookshop.domain.BookRepository;
import example.bookshop.domain.Genre;
import java.util.List;
import lombok.val;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentMatchers;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.domain.Specification;

class CatalogTest {
    private final BookRepository books = mock();

    @Test
    void aSearchAsksForOnePage() {
        Book tides = Book.builder().title("Tides").build();
        when(books.findAll(ArgumentMatchers.<Specification<Book>>any(), argThat((Pageable page) -> page.getPageSize() == 5)))
                .thenReturn(new PageImpl<>(List.of(tides)));
        val query = BookQuery.builder().genre(Genre.SCIENCE).genre(Genre.HISTORY).build().withSize(5);

        assertThat(new Catalog(books).search(query).map(Book::getTitle))
                .matches(Slice::isLast)
                .extracting(Slice::getEntries, list(String.class))
                .containsExactly("Tides");
    }
}
