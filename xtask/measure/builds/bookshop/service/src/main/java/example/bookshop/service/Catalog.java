package example.bookshop.service;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toCollection;

import example.bookshop.domain.Book;
import example.bookshop.domain.BookRepository;
import example.bookshop.domain.Genre;
import example.bookshop.domain.Isbns;
import java.util.EnumMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
import lombok.experimental.FieldDefaults;
import lombok.extern.slf4j.Slf4j;
import lombok.val;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Slf4j
@Service
@Transactional(readOnly = true)
@RequiredArgsConstructor
@FieldDefaults(level = AccessLevel.PRIVATE, makeFinal = true)
public class Catalog {
    BookRepository books;

    public Book find(String isbn) {
        return books.findByIsbn(Isbns.normalize(isbn)).orElseThrow(() -> new ShopException.NotFound(Book.class, isbn));
    }

    public Slice<Book> search(BookQuery query) {
        val request = PageRequest.of(query.getPage(), query.getSize(), Sort.by("title").ascending());
        val page = books.findAll(query.toSpecification(), request);
        logger.debug("{} matches {} books", query, page.getTotalElements());
        return Slice.of(page);
    }

    public Map<Genre, SortedSet<String>> scarceTitles(int limit) {
        return books.findScarce(limit).stream()
                .collect(groupingBy(Book::getGenre, () -> new EnumMap<>(Genre.class), mapping(Book::getTitle, toCollection(TreeSet::new))));
    }
}
