package example.bookshop.domain;

import lombok.experimental.UtilityClass;
import lombok.val;

@UtilityClass
public class Isbns {
    private final String SEPARATORS = "[- ]";

    public String normalize(String text) {
        return text.replaceAll(SEPARATORS, "");
    }

    public boolean isValid(String text) {
        val digits = normalize(text).chars().map(c -> Character.digit(c, 10)).toArray();
        var sum = 0;
        for (int i = 0; i < digits.length; i++) {
            if (digits[i] < 0) {
                return false;
            }
            sum += digits[i] * (i % 2 == 0 ? 1 : 3);
        }
        return digits.length == Book.ISBN_LENGTH && sum % 10 == 0;
    }
}
