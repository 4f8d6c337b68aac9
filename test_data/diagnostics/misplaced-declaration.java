class Cart {}
import java.util.List;
