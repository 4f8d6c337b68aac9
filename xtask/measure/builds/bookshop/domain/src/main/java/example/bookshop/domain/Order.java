package example.bookshop.domain;

import jakarta.persistence.*;
import java.util.ArrayList;
import java.util.List;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.NoArgsConstructor;
import lombok.NonNull;
import lombok.RequiredArgsConstructor;
import lombok.Setter;

@Entity
@Table(name = "orders")
@Getter
@RequiredArgsConstructor(staticName = "by")
@NoArgsConstructor(access = AccessLevel.PROTECTED)
public class Order extends BaseEntity {
    public enum Status { OPEN, PAID, SHIPPED, CANCELLED }

    @NonNull
    @ManyToOne(fetch = FetchType.LAZY)
    private Customer customer;

    @ElementCollection
    private final List<OrderLine> lines = new ArrayList<>();

    @Setter
    @Enumerated(EnumType.STRING)
    private Status status = Status.OPEN;

    public Order add(Book book, int quantity) {
        lines.add(new OrderLine(book, quantity));
        return this;
    }

    public Money total() {
        return lines.stream().map(OrderLine::subtotal).reduce(Money.ZERO, Money::plus);
    }
}
