import java.util.Date;

class Calendar {
    int year = new Date().getYear();
}
