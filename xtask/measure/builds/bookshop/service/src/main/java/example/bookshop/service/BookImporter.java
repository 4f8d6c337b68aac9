package example.bookshop.service;

import example.bookshop.domain.Book;
import example.bookshop.domain.BookRepository;
import example.bookshop.domain.Genre;
import example.bookshop.domain.Isbns;
import example.bookshop.domain.Money;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import lombok.AccessLevel;
import lombok.Cleanup;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import lombok.SneakyThrows;
import lombok.Synchronized;
import lombok.extern.java.Log;
import lombok.val;
import org.springframework.core.io.Resource;
import org.springframework.stereotype.Component;

@Log
@Component
@RequiredArgsConstructor
public class BookImporter {
    private final BookRepository books;

    @Getter(value = AccessLevel.PRIVATE, lazy = true)
    private final Pattern separator = Pattern.compile("\\s*;\\s*");

    @Synchronized
    @SneakyThrows(IOException.class)
    public List<Book> load(Resource file) {
        @Cleanup val reader = new BufferedReader(new InputStreamReader(file.getInputStream(), StandardCharsets.UTF_8));
        val found = new ArrayList<Book>();
        for (String line; (line = reader.readLine()) != null; ) {
            found.add(parse(getSeparator().split(line)));
        }
        for (val book : found) {
            logger.fine(() -> "importing " + book.getTitle());
        }
        return books.saveAll(found);
    }

    private static Book parse(String... cells) {
        if (cells.length != 5 || !Isbns.isValid(cells[0])) {
            throw new ShopException.BadImport("not a book: " + String.join(";", cells));
        }
        Book.BookBuilder<?, ?> builder = Book.builder().isbn(Isbns.normalize(cells[0])).title(cells[1]);
        Genre.ofLabel(cells[2]).ifPresent(builder::genre);
        try {
            return builder.price(Money.parse(cells[3])).stock(Integer.parseInt(cells[4])).build();
        } catch (NumberFormatException | ArithmeticException e) {
            throw new ShopException.BadImport("not a number", e);
        }
    }
}
