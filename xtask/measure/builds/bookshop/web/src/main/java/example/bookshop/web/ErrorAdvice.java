package example.bookshop.web;

import example.bookshop.service.ShopException;
import lombok.extern.apachecommons.CommonsLog;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

@CommonsLog
@RestControllerAdvice
class ErrorAdvice {
    @ExceptionHandler(ShopException.class)
    ProblemDetail refuse(ShopException cause) {
        log.debug("a request was refused", cause);
        var problem = ProblemDetail.forStatusAndDetail(HttpStatus.NOT_FOUND, cause.getMessage());
        if (cause instanceof ShopException.OutOfStock shortage) {
            problem.setStatus(HttpStatus.CONFLICT);
            problem.setProperty(OrderController.Request.Fields.quantities, shortage.getAvailable());
        }
        return problem;
    }
}
