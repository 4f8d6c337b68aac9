package example.bookshop.domain;

import jakarta.persistence.Embeddable;
import jakarta.persistence.ManyToOne;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Getter;
import lombok.NoArgsConstructor;

@Embeddable
@Getter
@AllArgsConstructor(access = AccessLevel.PACKAGE)
@NoArgsConstructor(access = AccessLevel.PROTECTED)
public class OrderLine {
    @ManyToOne(optional = false)
    private Book book;

    private int quantity;

    public Money subtotal() {
        return book.getPrice().times(quantity);
    }
}
