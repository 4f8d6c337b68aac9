package example.bookshop.web;

import jakarta.validation.constraints.Max;
import java.util.ArrayList;
import java.util.List;
import lombok.Data;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.core.io.Resource;

@Data
@ConfigurationProperties(prefix = "shop")
public class ShopProperties {
    private List<Resource> imports = new ArrayList<>();
    private final Discount discount = new Discount();

    @Data
    public static class Discount {
        @Max(50)
        private int loyal = 10;
    }
}
