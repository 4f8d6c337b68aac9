package example.bookshop.web;

import example.bookshop.domain.Genre;
import example.bookshop.domain.Money;
import example.bookshop.service.BookQuery;
import example.bookshop.service.Catalog;
import example.bookshop.service.Slice;
import java.util.Optional;
import java.util.Set;
import lombok.AllArgsConstructor;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.*;

@RestController
@RequestMapping(path = "/books", produces = MediaType.APPLICATION_JSON_VALUE)
@AllArgsConstructor
class BookController {
    private final Catalog catalog;

    @GetMapping("/{isbn}")
    BookView one(@PathVariable String isbn) {
        return BookView.of(catalog.find(isbn));
    }

    @GetMapping
    Slice<BookView> search(
            @RequestParam(required = false) String title,
            @RequestParam(defaultValue = "") Set<Genre> genres,
            @RequestParam Optional<String> maxPrice) {
        BookQuery.BookQueryBuilder query = BookQuery.builder().title(title).genres(genres);
        maxPrice.map(Money::parse).ifPresent(query::maxPrice);
        return catalog.search(query.build()).map(BookView::of);
    }
}
