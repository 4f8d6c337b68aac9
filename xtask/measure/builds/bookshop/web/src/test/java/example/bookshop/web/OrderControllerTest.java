package example.bookshop.web;

import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.is;
import static org.mockito.ArgumentMatchers.anyMap;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.*;

import com.fasterxml.jackson.databind.ObjectMapper;
import example.bookshop.domain.Money;
import example.bookshop.service.Checkout;
import example.bookshop.service.Receipt;
import example.bookshop.service.ShopException;
import java.util.Map;
import lombok.SneakyThrows;
import org.junit.jupiter.api.Test;
import org.springframework.http.MediaType;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.ResultActions;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;

class OrderControllerTest {
    private final Checkout checkout = mock(Checkout.class);
    private final MockMvc mvc =
            MockMvcBuilders.standaloneSetup(new OrderController(checkout)).setControllerAdvice(new ErrorAdvice()).build();

    @SneakyThrows
    private ResultActions order(int quantity) {
        var json = new ObjectMapper().writeValueAsString(new OrderController.Request("a@example.org", Map.of("1", quantity)));
        return mvc.perform(post("/orders").contentType(MediaType.APPLICATION_JSON).content(json));
    }

    @Test
    void anOrderGetsAnAddress() throws Exception {
        when(checkout.place(eq("a@example.org"), anyMap())).thenReturn(Receipt.builder().orderId(7L).build().withDue(Money.ZERO));

        order(1).andExpect(status().isCreated()).andExpect(header().string("Location", endsWith("/7")));
    }

    @Test
    @SneakyThrows
    void aShortageIsAConflict() {
        when(checkout.place(eq("a@example.org"), anyMap())).thenThrow(new ShopException.OutOfStock("Tides", 3));

        order(4).andExpectAll(status().isConflict(), jsonPath("$.quantities", is(3)));
    }
}
