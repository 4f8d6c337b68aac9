package example.bookshop.service;

import static org.assertj.core.api.Assertions.*;
import static org.mockito.BDDMockito.given;
import static org.mockito.Mockito.*;

import example.bookshop.domain.*;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.ArgumentCaptor;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.Spy;
import org.mockito.junit.jupiter.MockitoExtension;
import org.springframework.context.ApplicationEventPublisher;

@ExtendWith(MockitoExtension.class)
class CheckoutTest {
    @Mock Catalog catalog;
    @Mock CustomerRepository customers;
    @Mock OrderRepository orders;
    @Mock ApplicationEventPublisher events;
    @Spy Discounts discounts = new Discounts().loyalPercent(20).schoolPercent(0);
    @InjectMocks Checkout checkout;

    @BeforeEach
    void stock() {
        Customer customer = Customer.builder().email("a@example.org").isLoyal(true).build();
        given(customers.findByEmailIgnoreCase(anyString())).willReturn(Optional.of(customer));
        doReturn(Book.builder().title("Tides").price(Money.parse("10")).stock(3).build()).when(catalog).find("1");
    }

    @Test
    void aLoyalCustomerPaysLess() {
        when(orders.save(any())).thenAnswer(call -> call.<Order>getArgument(0));

        Receipt receipt = checkout.place("a@example.org", Map.of("1", 2));

        assertThat(receipt).returns(Money.parse("16"), from(Receipt::due));
        assertThat(receipt.quantities()).containsExactly(entry("Tides", 2));
        var saved = ArgumentCaptor.forClass(Order.class);
        verify(orders, times(1)).save(saved.capture());
        assertThat(saved.getValue().getLines()).singleElement().satisfies(line -> assertThat(line.getBook().getStock()).isOne());
        verify(events).publishEvent(receipt);
    }

    @Test
    void nothingIsSoldThatIsNotThere() {
        assertThatThrownBy(() -> checkout.place("a@example.org", Map.of("1", 4)))
                .isInstanceOfSatisfying(ShopException.OutOfStock.class, e -> assertThat(e.getAvailable()).isEqualTo(3))
                .hasMessageContaining("Tides");
        verifyNoInteractions(orders, events);
    }
}
