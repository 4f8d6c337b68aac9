package example.bookshop.web;

import example.bookshop.service.Checkout;
import example.bookshop.service.Receipt;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Positive;
import java.net.URI;
import java.util.Map;
import lombok.AllArgsConstructor;
import lombok.Data;
import lombok.NoArgsConstructor;
import lombok.RequiredArgsConstructor;
import lombok.experimental.FieldNameConstants;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiredArgsConstructor(onConstructor_ = @Autowired)
class OrderController {
    private final Checkout checkout;

    @Data
    @NoArgsConstructor
    @AllArgsConstructor
    @FieldNameConstants
    static class Request {
        @Email private String email;
        @NotEmpty private Map<String, @Positive Integer> quantities;
    }

    @PostMapping("/orders")
    ResponseEntity<Receipt> place(@Valid @RequestBody Request request) {
        Receipt receipt = checkout.place(request.getEmail(), request.getQuantities());
        return ResponseEntity.created(URI.create("/orders/" + receipt.orderId())).body(receipt);
    }
}
