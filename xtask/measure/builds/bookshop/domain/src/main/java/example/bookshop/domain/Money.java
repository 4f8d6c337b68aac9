package example.bookshop.domain;

import jakarta.persistence.Embeddable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.NoArgsConstructor;
import lombok.NonNull;
import lombok.Value;
import lombok.With;

/** An amount in euros (€), to the cent. */
@Embeddable
@Value
@AllArgsConstructor(staticName = "of")
@NoArgsConstructor(force = true, access = AccessLevel.PROTECTED)
public class Money implements Comparable<Money> {
    public static final Money ZERO = of(new BigDecimal("0.00"));

    @With BigDecimal amount;

    public static Money parse(String text) {
        return of(new BigDecimal(text).setScale(2, RoundingMode.HALF_EVEN));
    }

    public Money plus(@NonNull Money other) {
        return withAmount(amount.add(other.getAmount()));
    }

    public Money times(int count) {
        return withAmount(amount.multiply(BigDecimal.valueOf(count)));
    }

    public Money percent(int percent) {
        return withAmount(times(percent).amount.divide(BigDecimal.valueOf(100), 2, RoundingMode.HALF_EVEN));
    }

    @Override
    public int compareTo(Money other) {
        return amount.compareTo(other.amount);
    }
}
