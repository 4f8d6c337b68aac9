package example.bookshop;

import example.bookshop.service.BookImporter;
import example.bookshop.service.Discounts;
import example.bookshop.web.ShopProperties;
import lombok.extern.log4j.Log4j2;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;

@Log4j2
@SpringBootApplication
@EnableConfigurationProperties(ShopProperties.class)
public class BookshopApplication {
    public static void main(String[] args) {
        SpringApplication.run(BookshopApplication.class, args);
    }

    @Bean
    ApplicationRunner openShop(ShopProperties properties, Discounts discounts, BookImporter importer) {
        return arguments -> {
            discounts.loyalPercent(properties.getDiscount().getLoyal());
            properties.getImports().forEach(file -> log.info("{}: {} books", file, importer.load(file).size()));
        };
    }
}
