package example.bookshop.service;

import example.bookshop.domain.*;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import lombok.extern.slf4j.Slf4j;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Slf4j(topic = "orders")
@Service
@RequiredArgsConstructor
public class Checkout {
    private final Catalog catalog;
    private final CustomerRepository customers;
    private final OrderRepository orders;
    private final Discounts discounts;
    private final ApplicationEventPublisher events;

    @Transactional(rollbackFor = ShopException.class)
    public Receipt place(String email, Map<String, Integer> quantities) {
        var customer = customers.findByEmailIgnoreCase(email)
                .orElseGet(() -> customers.save(Customer.builder().email(email).build()));
        var order = Order.by(customer);
        var receipt = Receipt.builder();
        quantities.forEach((isbn, quantity) -> {
            Book book = catalog.find(isbn);
            if (!book.take(quantity)) {
                throw new ShopException.OutOfStock(book.getTitle(), book.getStock());
            }
            order.add(book, quantity);
            receipt.quantity(book.getTitle(), quantity);
        });
        Receipt result = receipt.orderId(orders.save(order).getId()).due(discounts.priceOf(order)).build();
        logger.info("{} owes {}", customer.getEmail(), result.due());
        events.publishEvent(result);
        return result;
    }

    @Transactional
    public Order.Status advance(long id) {
        Order order = orders.findById(id).orElseThrow(() -> new ShopException.NotFound(Order.class, id));
        order.setStatus(switch (order.getStatus()) {
            case OPEN -> Order.Status.PAID;
            case PAID, SHIPPED -> Order.Status.SHIPPED;
            case CANCELLED -> throw new IllegalStateException("the order is cancelled");
        });
        return order.getStatus();
    }
}
