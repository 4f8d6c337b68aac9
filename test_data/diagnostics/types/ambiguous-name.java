import java.sql.*;
import java.util.*;

class Order {
    Date placed;
}
