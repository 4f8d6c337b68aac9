package example.bookshop.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import example.bookshop.domain.Book;
import java.math.BigDecimal;
import java.util.List;
import lombok.Builder;
import lombok.Singular;
import lombok.Value;
import lombok.extern.jackson.Jacksonized;

@Value
@Jacksonized
@Builder(builderClassName = "Builder", setterPrefix = "with")
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public class BookView {
    String isbn;
    String title;
    @Singular List<String> authors;
    BigDecimal price;
    boolean available;

    static BookView of(Book book) {
        return builder()
                .withIsbn(book.getIsbn())
                .withTitle(book.getTitle())
                .withAuthors(book.getAuthors())
                .withPrice(book.getPrice().getAmount())
                .withAvailable(book.getStock() > 0 && !book.isOutOfPrint())
                .build();
    }
}
