package example.bookshop.service;

import example.bookshop.domain.Money;
import java.util.Map;
import lombok.Builder;
import lombok.Singular;
import lombok.With;

@Builder
public record Receipt(Long orderId, @Singular Map<String, Integer> quantities, @With Money due) {}
