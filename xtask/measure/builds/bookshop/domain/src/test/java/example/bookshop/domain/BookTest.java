package example.bookshop.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.tuple;

import lombok.val;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BookTest {
    private final Book tides = Book.builder().id(1L).title("Tides").author("A").author("B").price(Money.parse("9.50")).build();

    @Test
    void aCopyKeepsWhatItInherits() {
        val copy = tides.toBuilder().clearAuthors().genre(Genre.SCIENCE).build();

        assertThat(copy).isEqualTo(tides).extracting(Book::getTitle, Book::getGenre).containsExactly("Tides", Genre.SCIENCE);
        assertThat(copy.getAuthors()).isEmpty();
    }

    @Test
    void anOrderAddsUpItsLines() {
        var address = new Address().setCity("Lyon").setBusiness(true);
        var order = Order.by(Customer.builder().email("a@example.org").address(address).build()).add(tides, 2);

        assertThat(order.total()).isEqualByComparingTo(Money.parse("19"));
        assertThat(order.getLines()).extracting(OrderLine::getBook, OrderLine::getQuantity).containsExactly(tuple(tides, 2));
        assertThatNullPointerException().isThrownBy(() -> Order.by(null));
    }

    @ParameterizedTest
    @CsvSource({"978-0-00-000000-2, true", "978-0-00-000000-3, false", "tides, false"})
    void theCheckDigitCounts(String isbn, boolean isValid) {
        assertThat(Isbns.isValid(isbn)).as("validity of %s", isbn).isEqualTo(isValid);
    }
}
