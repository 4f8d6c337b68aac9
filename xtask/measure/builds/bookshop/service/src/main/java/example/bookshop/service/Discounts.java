package example.bookshop.service;

import example.bookshop.domain.Money;
import example.bookshop.domain.Order;
import lombok.Getter;
import lombok.Setter;
import lombok.experimental.Accessors;
import org.springframework.stereotype.Component;

@Component
@Getter
@Setter
@Accessors(fluent = true)
public class Discounts {
    private int loyalPercent = 10;
    private int schoolPercent = 5;

    public Money priceOf(Order order) {
        boolean isForSchool = order.getLines().stream().allMatch(line -> line.getBook().getGenre().isEducational());
        int percent = (order.getCustomer().isLoyal() ? loyalPercent() : 0) + (isForSchool ? schoolPercent() : 0);
        return order.total().percent(100 - percent);
    }
}
